// Power series with exact coefficients, in a small positive t.
import type { Expr } from "../../expression/graph.ts";
import * as q from "../algebra/rational.ts";
import * as s from "../algebra/sum.ts";
import { writeFlat } from "../algebra/write.ts";
import type { Rewriter } from "../rewriter.ts";

/** t^(shift / PARTS) times the sum of coefficients[k] t^k. Later coefficients are unknown; the first is not zero. */
export interface Series {
  readonly shift: number;
  readonly coefficients: readonly s.Sum[];
}

/** Exponents are counted in sixths, which takes in square and cube roots. */
export const PARTS = 6;
const ORDER = 18;
/** A coefficient with more terms than this would be too long to print. */
const MOST_TERMS = 4;

/** There is no series, or none that is short. */
class NoSeries extends Error {}
// Thrown often and never shown, so one instance spares the stack traces.
const NO_SERIES = /* @__PURE__ */ new NoSeries();

const ONE = /* @__PURE__ */ s.constantSum(q.ONE);

function trimmed(shift: number, coefficients: readonly s.Sum[]): Series {
  if (coefficients.some((sum) => sum.length > MOST_TERMS)) throw NO_SERIES;
  const first = coefficients.findIndex((sum) => sum.length > 0);
  const zeros = first < 0 ? coefficients.length : first;
  return { shift: shift + PARTS * zeros, coefficients: coefficients.slice(zeros) };
}

const listOf = (length: number, at: (k: number) => s.Sum): s.Sum[] => Array.from({ length }, (_, k) => at(k));
const constant = (value: s.Sum): Series =>
  trimmed(
    0,
    listOf(ORDER, (k) => (k === 0 ? value : [])),
  );
const scaled = ({ shift, coefficients }: Series, by: q.Rational): Series => ({
  shift,
  coefficients: coefficients.map((sum) => s.scale(sum, by)),
});

/** The coefficients of `x` counted from t^(shift / PARTS), which is no higher than its own first power. */
function startingAt(x: Series, shift: number): s.Sum[] {
  if (x.shift < shift || (x.shift - shift) % PARTS !== 0) throw NO_SERIES;
  return [...listOf(Math.min(ORDER, (x.shift - shift) / PARTS), () => []), ...x.coefficients].slice(0, ORDER);
}

function add(x: Series, y: Series): Series {
  const shift = Math.min(x.shift, y.shift);
  const [a, b] = [startingAt(x, shift), startingAt(y, shift)];
  return trimmed(
    shift,
    listOf(Math.min(a.length, b.length), (k) => s.collect([...a[k], ...b[k]])),
  );
}

/** The sum of weight(j) a[j] b[k - j], for j from `from` to k. */
function convolve(
  a: readonly s.Sum[],
  b: readonly s.Sum[],
  k: number,
  from: number,
  weight?: (j: number) => q.Rational,
): s.Sum {
  const terms: s.Term[] = [];
  for (let j = from; j <= k; j++) {
    if (a[j].length === 0 || b[k - j].length === 0) continue;
    terms.push(...s.multiply(weight ? s.scale(a[j], weight(j)) : a[j], b[k - j]));
  }
  const sum = s.collect(terms);
  if (sum.length > MOST_TERMS) throw NO_SERIES;
  return sum;
}

function multiply({ shift, coefficients: a }: Series, y: Series): Series {
  const b = y.coefficients;
  return trimmed(
    shift + y.shift,
    listOf(Math.min(a.length, b.length), (k) => convolve(a, b, k, 0)),
  );
}

/** Expands functions of one node, `kernel`, which is `centre + side * t`, or `side / t` about infinity. */
export class Expansion {
  /** Whether the result relies on t > 0, and so says nothing of the other side. */
  isOneSided = false;
  /** Series operations done. */
  work = 0;
  readonly #rewriter: Rewriter;
  readonly #known = new Map<Expr, Series>();
  readonly #logOfT: s.Sum;

  /** `distance` is t, or 1 / t about infinity, as an expression. */
  constructor(rewriter: Rewriter, kernel: Expr, centre: number, side: number, distance: Expr) {
    this.#rewriter = rewriter;
    const sign = constant(s.constantSum(q.ratio(side)));
    const logarithm = [s.atom(rewriter.graph.apply("log", distance))];
    this.#logOfT = centre === Infinity ? s.scale(logarithm, q.MINUS_ONE) : logarithm;
    const series =
      centre === Infinity
        ? { ...sign, shift: -PARTS }
        : add(
            { ...sign, shift: PARTS },
            constant(rewriter.forms.read(rewriter.graph.constant(centre), "collect")),
          );
    this.#known.set(kernel, series);
  }

  /** The series of `node`, in which every variable is inside the kernel. */
  tryOf(node: Expr): Series | undefined {
    try {
      const series = this.#of(node);
      return series.coefficients.length > 0 ? series : undefined;
    } catch (error) {
      if (error instanceof NoSeries) return undefined;
      throw error;
    }
  }

  #of(node: Expr): Series {
    let series = this.#known.get(node);
    if (!series) {
      this.work++;
      series = this.#compute(node);
      this.#known.set(node, series);
    }
    return series;
  }

  #compute(node: Expr): Series {
    const { op, args } = node;
    if (op === "constant") return constant(this.#rewriter.forms.read(node, "collect"));
    const definition = this.#rewriter.definitionOf(node);
    if (definition) return this.#of(definition);
    if (op === "?:") throw NO_SERIES;
    const exponent = op === "**" && s.constantOf(this.#rewriter.forms.read(args[1], "collect"));
    const [a, b] = args.map((arg) => this.#of(arg));
    if (op === "+") return add(a, b);
    if (op === "-") return add(a, scaled(b, q.MINUS_ONE));
    if (op === "neg") return scaled(a, q.MINUS_ONE);
    if (op === "*") return multiply(a, b);
    if (op === "/") return multiply(a, this.#power(b, q.MINUS_ONE));
    if (op === "sqrt" || op === "cbrt") return this.#power(a, q.ratio(1, op === "sqrt" ? 2 : 3));
    if (op === "**") return exponent ? this.#power(a, exponent) : this.#exp(multiply(b, this.#log(a)));
    if (op === "exp") return this.#exp(a);
    if (op === "log") return this.#log(a);
    if (op === "sin" || op === "cos") return this.#wave(a)[op];
    if (op === "atan") return this.#atan(a);
    throw NO_SERIES;
  }

  /** A function of a constant coefficient. */
  #call(op: "exp" | "log" | "sin" | "cos" | "atan" | "sqrt" | "cbrt", value: s.Sum): s.Sum {
    const rewriter = this.#rewriter;
    const logarithm = this.#logOfT[0].factors[0][0];
    if (value.some((term) => s.powerIn(term, logarithm) !== 0)) throw NO_SERIES;
    return rewriter.forms.read(rewriter.apply(op, writeFlat(rewriter.graph, value)), "collect");
  }

  /** By J. C. P. Miller's recurrence. */
  #power({ shift, coefficients: a }: Series, p: q.Rational): Series {
    const power = (shift * Number(p.n)) / Number(p.d);
    const isShort = q.magnitude(p).n < 1000n * p.d;
    if (a[0]?.length !== 1 || !Number.isInteger(power) || !isShort) throw NO_SERIES;
    const [lead] = a[0];
    let root: s.Sum = a[0];
    if (p.d !== 1n) {
      if (lead.coefficient.n < 0n || (p.d > 3n && !q.equals(s.constantOf(root) ?? q.ZERO, q.ONE)))
        throw NO_SERIES;
      if (!q.equals(s.constantOf(root) ?? q.ZERO, q.ONE))
        root = this.#call(p.d === 2n ? "sqrt" : "cbrt", root);
      if (shift !== 0) this.isOneSided = true;
    }
    const unit = a.map((sum) => sum.map((term) => s.divideTerms(term, lead)));
    const b: s.Sum[] = [[s.raiseTerm(root[0], Number(p.n))]];
    for (let k = 1; k < a.length; k++)
      b.push(convolve(unit, b, k, 1, (j) => q.plus(q.times(p, q.ratio(j, k)), q.ratio(j - k, k))));
    return trimmed(power, b);
  }

  #exp(x: Series): Series {
    const a = startingAt(x, 0);
    if (a.length === 0) throw NO_SERIES;
    const b = [this.#call("exp", a[0])];
    for (let k = 1; k < a.length; k++) b.push(convolve(a, b, k, 1, (j) => q.ratio(j, k)));
    return trimmed(0, b);
  }

  #wave(x: Series): Record<"sin" | "cos", Series> {
    const a = startingAt(x, 0);
    if (a.length === 0) throw NO_SERIES;
    const [sin, cos] = [[this.#call("sin", a[0])], [this.#call("cos", a[0])]];
    for (let k = 1; k < a.length; k++) {
      sin.push(convolve(a, cos, k, 1, (j) => q.ratio(j, k)));
      cos.push(convolve(a, sin, k, 1, (j) => q.ratio(-j, k)));
    }
    return { sin: trimmed(0, sin), cos: trimmed(0, cos) };
  }

  /** `start` plus the integral of a' / `divisor`. */
  #integral(start: s.Sum, a: readonly s.Sum[], divisor: Series): Series {
    const b = startingAt(this.#power(divisor, q.MINUS_ONE), 0);
    const length = Math.min(a.length, b.length);
    return trimmed(
      0,
      listOf(length, (k) => (k === 0 ? start : convolve(a, b, k, 1, (j) => q.ratio(j, k)))),
    );
  }

  #log({ shift, coefficients }: Series): Series {
    if (coefficients[0]?.length !== 1 || coefficients[0][0].coefficient.n < 0n) throw NO_SERIES;
    if (shift !== 0) this.isOneSided = true;
    const start = s.collect([
      ...this.#call("log", coefficients[0]),
      ...s.scale(this.#logOfT, q.ratio(shift, PARTS)),
    ]);
    return this.#integral(start, coefficients, { shift: 0, coefficients });
  }

  #atan(x: Series): Series {
    if (x.shift >= 0) {
      const a = startingAt(x, 0);
      if (a.length === 0) throw NO_SERIES;
      return this.#integral(this.#call("atan", a[0]), a, add(constant(ONE), multiply(x, x)));
    }
    // atan(x) = ±π/2 - atan(1 / x), with the sign of x.
    const sign = s.constantOf(x.coefficients[0] ?? [])?.n;
    if (!sign) throw NO_SERIES;
    this.isOneSided = true;
    const quarter = s.scale(this.#call("atan", ONE), q.ratio(sign < 0n ? -2 : 2));
    return add(constant(quarter), scaled(this.#atan(this.#power(x, q.MINUS_ONE)), q.MINUS_ONE));
  }
}
