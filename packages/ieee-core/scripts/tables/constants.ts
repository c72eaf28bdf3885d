import type { Operand } from "@ulpwise/tooling/mpfr";
import { double, type Files, precise, rows, scalar, split, table, twoTo } from "./declare.ts";

const PI = precise("const_pi");

// The kernels name their powers of two, because ECMAScript does not promise that `2 ** n` is exact.
const NAMED_POWERS = [
  -600, -400, -168, -145, -110, -98, -83, -80, -76, -75, -74, -73, -70, -69, -67, -63, -62, -60, -52, -50,
  -49, -48, -40, -24, -20, -8, 20, 24, 27, 32, 40, 52, 60, 64, 100, 400, 600,
];

function powersOfTwo(): string[] {
  return [
    ...NAMED_POWERS.map((n) => scalar(`TWO_${n < 0 ? "M" : "P"}${Math.abs(n)}`, `2^${n}.`, twoTo(n))),
    ...[0, 17, 26].map((n) =>
      scalar(
        `GRID_${n}`,
        `Adding and subtracting this rounds to a multiple of 2^${-n}.`,
        1.5 * twoTo(52 - n),
      ),
    ),
    table(
      "FINE_POWERS",
      "2^i for i from 0 to 31.",
      rows(32, (i) => twoTo(i)),
    ),
    table(
      "COARSE_POWERS",
      "2^(32 i - 1024) for i from 0 to 63.",
      rows(64, (i) => twoTo(32 * i - 1024)),
    ),
  ];
}

function publicConstants(): string[] {
  const constant = (name: string, text: string, value: Operand): string =>
    scalar(name, `The double nearest to ${text}.`, double(value));
  return [
    constant("TAU", "2π", precise("mul", PI, 2)),
    ...[2, 3, 4, 6, 8].map((n) => constant(`FRAC_PI_${n}`, `π/${n}`, precise("div", PI, n))),
    ...[1, 2].map((n) => constant(`FRAC_${n}_PI`, `${n}/π`, precise("div", n, PI))),
    constant("FRAC_2_SQRT_PI", "2/√π", precise("div", 2, precise("sqrt", PI))),
    constant("LOG2_10", "log₂ 10", precise("log2", 10)),
    constant("LOG10_2", "log₁₀ 2", precise("log10", 2)),
  ];
}

function bases(): string[] {
  const ball = (name: string, text: string, value: Operand): string => {
    const hi = double(value);
    const fields = [hi, double(precise("sub", value, hi)), twoTo(-104)];
    return `/** ${text}. */\nexport const ${name}: Ball = /* @__PURE__ */ new Ball(${fields.join(", ")});`;
  };
  const short = (name: string, text: string, value: Operand): string => {
    const size = Math.floor(double(precise("log2", value)));
    const fields = [...split(value, size - 25), twoTo(size - 79)];
    const comment = `/** ${text}, with a \`hi\` of 26 bits. */`;
    return `${comment}\nexport const SHORT_${name}: Ball = /* @__PURE__ */ new Ball(${fields.join(", ")});`;
  };
  return [
    'import { Ball } from "../ball.ts";',
    ...[2, 10].flatMap((base) =>
      [ball, short].flatMap((declare) => [
        declare(`LN_${base}`, `ln ${base}`, precise("log", base)),
        declare(`INVERSE_LN_${base}`, `1 / ln ${base}`, precise("div", 1, precise("log", base))),
      ]),
    ),
    table(
      "POWERS_OF_TEN",
      "10^i for i from 0 to 22: those that a double holds exactly.",
      rows(23, (i) => double(10n ** BigInt(i))),
    ),
  ];
}

/** The Taylor coefficient of x^n. */
type Series = (n: number) => Operand;

const factorial = (n: number): bigint => (n < 2 ? 1n : BigInt(n) * factorial(n - 1));
const exp: Series = (n) => precise("div", 1, factorial(n));
const cosh: Series = (n) => (n % 2 === 0 ? exp(n) : 0);
const sinh: Series = (n) => (n % 2 === 1 ? exp(n) : 0);
const atanh: Series = (n) => precise("div", 1, n);
const log1p: Series = (n) => precise("div", n % 2 === 1 ? 1 : -1, n);
const asin: Series = (n) =>
  precise("div", factorial(n - 1), (factorial((n - 1) / 2) ** 2n * BigInt(n)) << BigInt(n - 1));

// From a hyperbolic function to its circular twin and back: x² becomes -x².
function twin(series: Series): Series {
  return (n) => precise("mul", series(n), n & 2 ? -1 : 1);
}

function overCosh(numerator: Series): Series {
  const quotient: Series = (n) => {
    let sum = numerator(n);
    for (let i = 2; i <= n; i += 2) sum = precise("sub", sum, precise("mul", cosh(i), quotient(n - i)));
    return sum;
  };
  return quotient;
}

function taylorSeries(): string[] {
  const tanh = overCosh(sinh);
  const sech = overCosh((n) => (n === 0 ? 1 : 0));
  const family = (powers: number[], members: Record<string, Series>): string[] =>
    Object.entries(members).map(([name, series]) =>
      table(
        `${name.toUpperCase()}_SERIES`,
        `The Taylor coefficients of ${name} for the powers ${powers.join(", ")}.`,
        powers.map((n) => double(series(n))),
      ),
    );
  return [
    ...family([2, 3, 4, 5, 6, 7, 8, 9], { expm1: exp, log1p }),
    ...family([3, 5, 7, 9], { sin: twin(sinh), tan: twin(tanh), asin, atan: twin(atanh) }),
    ...family([3, 5, 7, 9], { sinh, tanh, asinh: twin(asin), atanh }),
    ...family([2, 4, 6, 8, 10], { cos: twin(cosh), sec: twin(sech), cosh, sech }),
  ];
}

/** Constants and Taylor coefficients. */
export function constantFiles(): Files {
  return {
    "powers-of-two.ts": powersOfTwo(),
    "constants.ts": publicConstants(),
    "bases.ts": bases(),
    "series.ts": taylorSeries(),
  };
}
