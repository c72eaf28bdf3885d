import { addUp, EPSILON, MIN_SUBNORMAL, mulUp, subDown } from "@ulpwise/ieee-core";
import * as ia from "@ulpwise/interval-arith";
import { compile, type Expression } from "@ulpwise/interval-arith/expr";
import { type Arithmetic, isApproximated, type Operation } from "../expression/operations.ts";
import type { UlpsOf } from "./math-ulps.ts";

type Args = readonly ia.Interval[];

/** An operation on real numbers. */
export interface Calculus {
  /** Encloses its values, or is `undefined` if some operands in `args` are outside its domain. */
  value(args: Args): ia.Interval | undefined;
  /** Encloses its partial derivatives, or is `undefined` if it may jump inside `args`. */
  slopes(args: Args, value: ia.Interval): Args | undefined;
  /** Bounds that an engine's result is assumed to respect, however it rounds. */
  readonly within?: readonly [number, number];
}

type Unary = (x: ia.Interval) => ia.Interval;

/**
 * The derivatives of a function of `Math`, as `interval-arith` has them. The operators keep slopes of their own:
 * taking those from `gradient` too gave the same bounds on FPBench in 1.6 times the time.
 */
function slopesOf(name: string, arity: 1 | 2): (args: Args) => Args {
  const variables = ["x", "y"].slice(0, arity);
  let call: Expression | undefined;
  return ([x, y = x]) => {
    call ??= compile(`Math.${name}(${variables})`);
    const gradient = call.gradient({ x, y });
    // An empty slope, as that of a root at zero, says nothing.
    return variables.map((variable) => (ia.isEmpty(gradient[variable]) ? ia.ENTIRE : gradient[variable]));
  };
}

function smooth(
  name: keyof typeof ia & keyof Math,
  f: Unary,
  { domain, within }: { domain?: (x: ia.Interval) => boolean; within?: [number, number] } = {},
): Calculus {
  return { value: ([x]) => (!domain || domain(x) ? f(x) : undefined), slopes: slopesOf(name, 1), within };
}

function stepwise(f: Unary): Calculus {
  return { value: ([x]) => f(x), slopes: (_, value) => (ia.isSingleton(value) ? [ia.ZERO] : undefined) };
}

function extremum(pick: (a: ia.Interval, b: ia.Interval) => ia.Interval): Calculus {
  return {
    value: (args) => args.reduce((a, b) => pick(a, b)),
    slopes: (args, value) => {
      const candidates = args.filter((x) => !ia.disjoint(x, value)).length;
      return args.map((x) => (ia.disjoint(x, value) ? ia.ZERO : ia.interval(candidates === 1 ? 1 : 0, 1)));
    },
  };
}

function integerOf({ lo, hi }: ia.Interval): number | undefined {
  return lo === hi && Number.isSafeInteger(lo) && Math.abs(lo) < 2 ** 30 ? lo : undefined;
}

function power(x: ia.Interval, y: ia.Interval): ia.Interval | undefined {
  const n = integerOf(y);
  if (n !== undefined) return n < 0 && ia.hasZero(x) ? undefined : ia.pown(x, n);
  if (x.lo > 0 || (x.lo === 0 && y.lo > 0)) return ia.pow(x, y);
  // 0 ** 0 is 1 in JavaScript, and the interval power leaves it out.
  return x.lo === 0 && y.lo === 0 ? ia.convexHull(ia.pow(x, y), ia.ONE) : undefined;
}

/** The integer that `x % y` takes `y` away by, if it is the same throughout. */
function quotientOf(x: ia.Interval, y: ia.Interval): ia.Interval | undefined {
  const quotient = ia.trunc(ia.div(x, y));
  return ia.isSingleton(quotient) ? quotient : undefined;
}

function remainder([x, y]: Args): ia.Interval | undefined {
  if (ia.hasZero(y)) return undefined;
  const quotient = quotientOf(x, y);
  const limit = ia.interval(Math.min(0, Math.max(x.lo, -ia.mag(y))), Math.max(0, Math.min(x.hi, ia.mag(y))));
  return quotient ? ia.intersection(limit, ia.sub(x, ia.mul(quotient, y))) : limit;
}

/** Whether the angle can jump: on the negative x axis it is π or -π by the sign of a zero. */
export function straddlesCut([y, x]: Args): boolean {
  return ia.hasZero(y) && x.lo <= 0;
}

function table(): Record<Arithmetic, Calculus> {
  const { ONE, add, sub, mul, div, neg } = ia;
  const positive = { domain: (x: ia.Interval) => x.lo > 0 };
  const unit = { domain: (x: ia.Interval) => ia.mag(x) <= 1 };
  const angleSlopes = slopesOf("atan2", 2);
  const [minusOne, signs] = [ia.point(-1), ia.interval(-1, 1)];
  return {
    "+": { value: ([a, b]) => add(a, b), slopes: () => [ONE, ONE] },
    "-": { value: ([a, b]) => sub(a, b), slopes: () => [ONE, minusOne] },
    "*": { value: ([a, b]) => mul(a, b), slopes: ([a, b]) => [b, a] },
    "/": {
      value: ([a, b]) => (ia.hasZero(b) ? undefined : div(a, b)),
      slopes: ([, b], v) => [ia.recip(b), neg(div(v, b))],
    },
    "%": {
      value: remainder,
      slopes: ([x, y]) => {
        const quotient = quotientOf(x, y);
        return quotient && [ONE, neg(quotient)];
      },
    },
    "**": { value: ([x, y]) => power(x, y), slopes: slopesOf("pow", 2) },
    neg: { value: ([x]) => neg(x), slopes: () => [minusOne] },
    abs: { value: ([x]) => ia.abs(x), slopes: ([x]) => [x.lo >= 0 ? ONE : x.hi <= 0 ? minusOne : signs] },
    floor: stepwise(ia.floor),
    ceil: stepwise(ia.ceil),
    trunc: stepwise(ia.trunc),
    round: stepwise((x) => ia.interval(Math.round(x.lo), Math.round(x.hi))),
    sign: stepwise(ia.sign),
    min: extremum(ia.min),
    max: extremum(ia.max),
    sqrt: smooth("sqrt", ia.sqrt, { domain: (x) => x.lo >= 0 }),
    cbrt: smooth("cbrt", ia.cbrt),
    hypot: {
      value: (args) => args.reduce((a, b) => ia.hypot(a, b), ia.ZERO),
      slopes: (args, v) => args.map((x) => (v.lo > 0 ? ia.intersection(div(x, v), signs) : signs)),
    },
    exp: smooth("exp", ia.exp),
    expm1: smooth("expm1", ia.expm1, { within: [-1, Infinity] }),
    log: smooth("log", ia.log, positive),
    log1p: smooth("log1p", ia.log1p, { domain: (x) => x.lo > -1 }),
    log2: smooth("log2", ia.log2, positive),
    log10: smooth("log10", ia.log10, positive),
    sin: smooth("sin", ia.sin, { within: [-1, 1] }),
    cos: smooth("cos", ia.cos, { within: [-1, 1] }),
    tan: smooth("tan", ia.tan),
    asin: smooth("asin", ia.asin, unit),
    acos: smooth("acos", ia.acos, unit),
    atan: smooth("atan", ia.atan),
    atan2: {
      value: (args) => (straddlesCut(args) ? mul(ia.PI, signs) : ia.atan2(args[0], args[1])),
      slopes: (args) => (straddlesCut(args) ? undefined : angleSlopes(args)),
    },
    sinh: smooth("sinh", ia.sinh),
    cosh: smooth("cosh", ia.cosh, { within: [1, Infinity] }),
    tanh: smooth("tanh", ia.tanh, { within: [-1, 1] }),
    asinh: smooth("asinh", ia.asinh),
    acosh: smooth("acosh", ia.acosh, { domain: (x) => x.lo >= 1 }),
    atanh: smooth("atanh", ia.atanh, { domain: (x) => ia.mag(x) < 1 }),
  };
}

/** Every arithmetic operation, with its derivatives. */
export const CALCULUS: Readonly<Record<string, Calculus>> = /* @__PURE__ */ table();

/**
 * Encloses both the exact result and the one that the engine computes. For the operations that round to
 * nearest the exact enclosure does: its ends are doubles, and rounding is monotonic.
 */
export function encloseComputed(op: Operation, args: Args, ulps: UlpsOf): ia.Interval | undefined {
  const { value, within: [least, greatest] = [-Infinity, Infinity] } = CALCULUS[op];
  const exact = value(args);
  if (!exact || !isApproximated(op)) return exact;
  // At least `ulps` units of the end, and monotonic, so that it also covers the values between the ends.
  const slack = (end: number): number => mulUp(ulps(op), addUp(mulUp(Math.abs(end), EPSILON), MIN_SUBNORMAL));
  const lo = Math.max(subDown(exact.lo, slack(exact.lo)), exact.lo >= 0 ? 0 : -Infinity, least);
  const hi = Math.min(addUp(exact.hi, slack(exact.hi)), exact.hi <= 0 ? 0 : Infinity, greatest);
  return ia.interval(lo, hi);
}
