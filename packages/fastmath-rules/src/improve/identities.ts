/**
 * Two ways to write one real function. Every name stands for any expression. Wherever `from` has a value and
 * `when` holds, `to` has the same one, but for isolated points where it divides by zero.
 *
 * A pattern matches up to the order and signs of a sum's two terms, and `k * p` matches any product with the
 * factor p, or p alone. `a ** 2` matches any square. Sums in `to` are simplified once the names are filled in.
 */
export type Identity = readonly [name: string, from: string, to: string, when?: string];

/** Identities that only shorten, and are applied wherever they match. */
export const REDUCTIONS: readonly Identity[] = [
  ["exp-of-0", "Math.exp(0)", "1"],
  ["log-of-1", "Math.log(1)", "0"],
  ["sin-of-0", "Math.sin(0)", "0"],
  ["cos-of-0", "Math.cos(0)", "1"],
  ["atan-of-0", "Math.atan(0)", "0"],
  ["atan-of-1", "Math.atan(1)", "Math.PI / 4"],
  ["log-of-exp", "Math.log(Math.exp(a))", "a"],
  ["exp-of-log", "Math.exp(Math.log(a))", "a"],
  ["log1p-of-expm1", "Math.log1p(Math.expm1(a))", "a"],
  ["expm1-of-log1p", "Math.expm1(Math.log1p(a))", "a"],
  ["exp-of-log1p", "Math.exp(Math.log1p(a))", "1 + a"],
  ["expm1-of-log", "Math.expm1(Math.log(a))", "a - 1"],
  ["sin-of-asin", "Math.sin(Math.asin(a))", "a"],
  ["cos-of-acos", "Math.cos(Math.acos(a))", "a"],
  ["tan-of-atan", "Math.tan(Math.atan(a))", "a"],
  ["even-abs", "Math.abs(-a)", "Math.abs(a)"],
  ["even-cos", "Math.cos(-a)", "Math.cos(a)"],
  ["even-cosh", "Math.cosh(-a)", "Math.cosh(a)"],
  ["abs-of-positive", "Math.abs(a)", "a", "a >= 0"],
  ["abs-of-negative", "Math.abs(a)", "-a", "a <= 0"],
];

const ROOTS: readonly Identity[] = [
  ["conjugate", "a + k * Math.sqrt(b)", "(a ** 2 - k ** 2 * b) / (a - k * Math.sqrt(b))"],
  [
    "conjugate",
    "a + k * Math.hypot(b, c)",
    "(a ** 2 - k ** 2 * (b ** 2 + c ** 2)) / (a - k * Math.hypot(b, c))",
  ],
  ["conjugate", "Math.cbrt(a) - b", "(a - b ** 3) / (Math.cbrt(a) ** 2 + b * (Math.cbrt(a) + b))"],
  ["difference-of-squares", "a ** 2 - b ** 2", "(a - b) * (a + b)"],
  ["difference-of-cubes", "a ** 3 - b ** 3", "(a - b) * (a ** 2 + a * b + b ** 2)"],
  ["root-of-square", "Math.sqrt(a ** 2)", "Math.abs(a)"],
  ["hypot", "Math.sqrt(a ** 2 + b ** 2)", "Math.hypot(a, b)"],
  ["hypot", "Math.sqrt(a ** 2 + b ** 2 + c ** 2)", "Math.hypot(a, b, c)"],
  ["hypot", "Math.sqrt(a ** 2 + b ** 2 + c ** 2 + d ** 2)", "Math.hypot(a, b, c, d)"],
  ["hypot", "Math.sqrt(a ** 2 + b)", "Math.hypot(a, Math.sqrt(b))", "b >= 0"],
  ["scale-root", "Math.sqrt(a ** 2 + b)", "Math.abs(a) * Math.sqrt(1 + b / a / a)"],
  ["scale-root", "Math.sqrt(a ** 2 + b * c)", "Math.abs(a) * Math.sqrt(1 + (b / a) * (c / a))"],
  ["split-root", "Math.sqrt(a * b)", "Math.sqrt(Math.abs(a)) * Math.sqrt(Math.abs(b))"],
  ["split-root", "Math.sqrt(a / b)", "Math.sqrt(Math.abs(a)) / Math.sqrt(Math.abs(b))"],
  ["split-root", "Math.cbrt(a * b)", "Math.cbrt(a) * Math.cbrt(b)"],
  ["split-root", "Math.sqrt(a ** 2 - b ** 2)", "Math.sqrt(Math.abs(a - b)) * Math.sqrt(Math.abs(a + b))"],
  ["join-roots", "Math.sqrt(a) / Math.sqrt(b)", "Math.sqrt(a / b)"],
];

const POWERS: readonly Identity[] = [
  ["power-as-root", "a ** 0.5", "Math.sqrt(a)"],
  ["power-as-root", "a ** -0.5", "1 / Math.sqrt(a)"],
  ["power-as-root", "a ** 1.5", "a * Math.sqrt(a)"],
  ["power-as-root", "a ** (1 / 3)", "Math.cbrt(a)"],
  ["power-as-root", "a ** (2 / 3)", "Math.cbrt(a) ** 2"],
  ["power-as-exp", "Math.E ** a", "Math.exp(a)"],
  ["power-as-exp", "a ** b", "Math.exp(b * Math.log1p(a - 1))", "a > 0"],
  ["expm1", "a ** b - 1", "Math.expm1(b * Math.log(a))", "a > 0"],
  ["expm1", "a ** b - 1", "Math.expm1(b * Math.log1p(a - 1))", "a > 0"],
  [
    "difference-of-powers",
    "a ** c - b ** c",
    "b ** c * Math.expm1(c * Math.log1p((a - b) / b))",
    "a > 0 && b > 0",
  ],
  ["split-power", "a ** (b + c)", "a ** b * a ** c", "a > 0"],
  ["join-powers", "a ** c / b ** c", "(a / b) ** c", "a > 0 && b > 0"],
  ["join-powers", "a ** b / a ** c", "a ** (b - c)"],
];

const EXPONENTIALS: readonly Identity[] = [
  ["expm1", "Math.exp(a)", "Math.expm1(a) + 1"],
  ["expm1", "Math.exp(a) - Math.exp(b)", "Math.exp(b) * Math.expm1(a - b)"],
  ["reflect-exp", "Math.expm1(a)", "-Math.exp(a) * Math.expm1(-a)"],
  ["reflect-exp", "Math.exp(a) + b", "Math.exp(a) * (1 + b * Math.exp(-a))"],
  ["join-exps", "Math.exp(a) * Math.exp(b)", "Math.exp(a + b)"],
  ["join-exps", "Math.exp(a) / Math.exp(b)", "Math.exp(a - b)"],
  ["join-exps", "Math.sqrt(Math.exp(a))", "Math.exp(a / 2)"],
  ["split-exp", "Math.exp(a + b)", "Math.exp(a) * Math.exp(b)"],
  [
    "split-exp",
    "Math.expm1(k * (a + b))",
    "Math.expm1(k * a) * Math.expm1(k * b) + Math.expm1(k * a) + Math.expm1(k * b)",
  ],
  ["split-exp", "Math.expm1(2 * a)", "Math.expm1(a) * (Math.exp(a) + 1)"],
  ["hyperbolic", "Math.exp(a) - Math.exp(-a)", "2 * Math.sinh(a)"],
  ["hyperbolic", "Math.exp(a) + Math.exp(-a)", "2 * Math.cosh(a)"],
  ["hyperbolic", "Math.sinh(a) / Math.cosh(a)", "Math.tanh(a)"],
  ["hyperbolic", "Math.expm1(a) / (Math.exp(a) + 1)", "Math.tanh(a / 2)"],
  ["half-angle", "Math.cosh(a)", "1 + 2 * Math.sinh(a / 2) ** 2"],
  ["half-angle", "Math.sinh(a)", "2 * Math.sinh(a / 2) * Math.cosh(a / 2)"],
  ["hyperbolic-as-exp", "Math.sinh(a)", "(Math.exp(a) - Math.exp(-a)) / 2"],
  ["hyperbolic-as-exp", "Math.cosh(a)", "(Math.exp(a) + Math.exp(-a)) / 2"],
  ["hyperbolic-as-exp", "Math.tanh(a)", "1 - 2 / (Math.exp(2 * a) + 1)"],
  ["hyperbolic-as-exp", "Math.tanh(a)", "2 / (Math.exp(-2 * a) + 1) - 1"],
  ["pythagoras", "Math.cosh(a) ** 2", "1 + Math.sinh(a) ** 2"],
  ["pythagoras", "Math.tanh(a) ** 2", "1 - 1 / Math.cosh(a) ** 2"],
  ["sum-to-product", "Math.sinh(a) - Math.sinh(b)", "2 * Math.cosh((a + b) / 2) * Math.sinh((a - b) / 2)"],
  ["sum-to-product", "Math.cosh(a) - Math.cosh(b)", "2 * Math.sinh((a + b) / 2) * Math.sinh((a - b) / 2)"],
  ["sum-to-product", "Math.tanh(a) - Math.tanh(b)", "Math.sinh(a - b) / Math.cosh(a) / Math.cosh(b)"],
];

const LOGARITHMS: readonly Identity[] = [
  ["log1p", "Math.log(a)", "Math.log1p(a - 1)"],
  ["log1p", "Math.log(a / b)", "Math.log1p((a - b) / b)"],
  ["log1p", "Math.log(a) - Math.log(b)", "Math.log1p((a - b) / b)"],
  ["log1p", "Math.log1p(a) - Math.log1p(b)", "Math.log1p((a - b) / (1 + b))"],
  ["natural-log", "Math.log2(a)", "Math.log(a) / Math.LN2"],
  ["natural-log", "Math.log10(a)", "Math.log(a) / Math.LN10"],
  ["join-logs", "Math.log(a) - Math.log(b)", "Math.log(a / b)"],
  ["join-logs", "Math.log(a) + Math.log(b)", "Math.log(a * b)"],
  ["join-logs", "Math.log1p(a) + Math.log1p(b)", "Math.log1p(a + b + a * b)"],
  ["split-log", "Math.log(a * b)", "Math.log(Math.abs(a)) + Math.log(Math.abs(b))"],
  ["split-log", "Math.log(a / b)", "Math.log(Math.abs(a)) - Math.log(Math.abs(b))"],
  ["split-log", "Math.log(a ** b)", "b * Math.log(Math.abs(a))"],
  ["split-log", "Math.log(Math.sqrt(a))", "Math.log(a) / 2"],
  ["split-log", "Math.log(a + b)", "Math.log(a) + Math.log1p(b / a)", "a > 0"],
  [
    "log-sum-exp",
    "Math.log(Math.exp(a) + Math.exp(b))",
    "Math.max(a, b) + Math.log1p(Math.exp(-Math.abs(a - b)))",
  ],
  ["log-sum-exp", "Math.log(1 + Math.exp(a))", "Math.max(a, 0) + Math.log1p(Math.exp(-Math.abs(a)))"],
  ["log-sum-exp", "Math.log(Math.exp(a) - Math.exp(b))", "a + Math.log(-Math.expm1(b - a))"],
  ["log-sum-exp", "Math.log(Math.exp(a) + b)", "a + Math.log1p(b * Math.exp(-a))"],
  ["log-sum-exp", "Math.log(Math.cosh(a))", "Math.abs(a) + Math.log1p(Math.expm1(-2 * Math.abs(a)) / 2)"],
  ["log-sum-exp", "Math.log(Math.sinh(a))", "a + Math.log(-Math.expm1(-2 * a) / 2)"],
  ["inverse-hyperbolic", "Math.log(a + Math.sqrt(a ** 2 + 1))", "Math.asinh(a)"],
  ["inverse-hyperbolic", "Math.log(a + Math.sqrt(a ** 2 - 1))", "Math.acosh(a)"],
  ["inverse-hyperbolic", "Math.log(a / b)", "2 * Math.atanh((a - b) / (a + b))"],
  ["inverse-hyperbolic", "Math.acosh(a)", "2 * Math.asinh(Math.sqrt((a - 1) / 2))"],
];

const ANGLES: readonly Identity[] = [
  ["half-angle", "Math.cos(a)", "1 - 2 * Math.sin(a / 2) ** 2"],
  ["half-angle", "Math.cos(a)", "2 * Math.cos(a / 2) ** 2 - 1"],
  ["half-angle", "Math.sin(a)", "2 * Math.sin(a / 2) * Math.cos(a / 2)"],
  ["conjugate", "1 - Math.sin(a)", "Math.cos(a) ** 2 / (1 + Math.sin(a))"],
  ["conjugate", "1 + Math.sin(a)", "Math.cos(a) ** 2 / (1 - Math.sin(a))"],
  ["pythagoras", "Math.cos(a) ** 2", "1 - Math.sin(a) ** 2"],
  ["pythagoras", "Math.sin(a) ** 2", "1 - Math.cos(a) ** 2"],
  ["double-angle", "Math.cos(a) ** 2 - Math.sin(a) ** 2", "Math.cos(2 * a)"],
  ["tangent", "Math.tan(a)", "Math.sin(a) / Math.cos(a)"],
  ["tangent", "Math.sin(a) / Math.cos(a)", "Math.tan(a)"],
  ["angle-sum", "Math.sin(a + b)", "Math.sin(a) * Math.cos(b) + Math.cos(a) * Math.sin(b)"],
  ["angle-sum", "Math.cos(a + b)", "Math.cos(a) * Math.cos(b) - Math.sin(a) * Math.sin(b)"],
  ["angle-sum", "Math.tan(a + b)", "(Math.tan(a) + Math.tan(b)) / (1 - Math.tan(a) * Math.tan(b))"],
  ["angle-sum", "Math.sin(a) * Math.cos(b) - Math.cos(a) * Math.sin(b)", "Math.sin(a - b)"],
  ["sum-to-product", "Math.sin(a) - Math.sin(b)", "2 * Math.cos((a + b) / 2) * Math.sin((a - b) / 2)"],
  ["sum-to-product", "Math.sin(a) + Math.sin(b)", "2 * Math.sin((a + b) / 2) * Math.cos((a - b) / 2)"],
  ["sum-to-product", "Math.cos(a) - Math.cos(b)", "-2 * Math.sin((a + b) / 2) * Math.sin((a - b) / 2)"],
  ["sum-to-product", "Math.cos(a) + Math.cos(b)", "2 * Math.cos((a + b) / 2) * Math.cos((a - b) / 2)"],
  ["sum-to-product", "Math.tan(a) - Math.tan(b)", "Math.sin(a - b) / (Math.cos(a) * Math.cos(b))"],
  ["inverse-angle", "Math.atan(a) - Math.atan(b)", "Math.atan2(a - b, 1 + a * b)"],
  ["inverse-angle", "Math.atan(a)", "Math.PI / 2 - Math.atan2(1, a)"],
  ["inverse-angle", "Math.asin(a)", "Math.PI / 2 - Math.acos(a)"],
  ["inverse-angle", "Math.acos(a)", "Math.PI / 2 - Math.asin(a)"],
  ["inverse-angle", "Math.acos(a)", "2 * Math.asin(Math.sqrt((1 - a) / 2))"],
  ["inverse-angle", "Math.cos(Math.asin(a))", "Math.sqrt((1 - a) * (1 + a))"],
  ["inverse-angle", "Math.sin(Math.acos(a))", "Math.sqrt((1 - a) * (1 + a))"],
  ["inverse-angle", "Math.cos(Math.atan(a))", "1 / Math.hypot(1, a)"],
];

/** What the search tries, where a formula loses its accuracy. */
export const IDENTITIES: readonly (readonly Identity[])[] = [ROOTS, POWERS, EXPONENTIALS, LOGARITHMS, ANGLES];

/** The functions whose series follow from those of `exp`, `log`, `sin`, `cos`, `atan` and powers. */
export const DEFINITIONS: readonly Identity[] = [
  ["expm1", "Math.expm1(a)", "Math.exp(a) - 1"],
  ["log1p", "Math.log1p(a)", "Math.log(1 + a)"],
  ["log2", "Math.log2(a)", "Math.log(a) / Math.LN2"],
  ["log10", "Math.log10(a)", "Math.log(a) / Math.LN10"],
  ["hypot", "Math.hypot(a, b)", "Math.sqrt(a * a + b * b)"],
  ["tan", "Math.tan(a)", "Math.sin(a) / Math.cos(a)"],
  ["asin", "Math.asin(a)", "Math.atan(a / Math.sqrt(1 - a * a))"],
  ["acos", "Math.acos(a)", "Math.PI / 2 - Math.asin(a)"],
  ["tanh", "Math.tanh(a)", "Math.sinh(a) / Math.cosh(a)"],
  ["sinh", "Math.sinh(a)", "(Math.exp(a) - Math.exp(-a)) / 2"],
  ["cosh", "Math.cosh(a)", "(Math.exp(a) + Math.exp(-a)) / 2"],
  ["asinh", "Math.asinh(a)", "Math.log(a + Math.sqrt(a * a + 1))"],
  ["acosh", "Math.acosh(a)", "Math.log(a + Math.sqrt(a * a - 1))"],
  ["atanh", "Math.atanh(a)", "Math.log((1 + a) / (1 - a)) / 2"],
];
