import {
  type Allocate,
  BINARY64,
  type Computation,
  load,
  mpfr,
  type Rounding,
  roundTo,
} from "../mpfr/index.ts";

type Operation = (...pointers: number[]) => number;

const operation = (name: string): Operation => (mpfr as unknown as Record<string, Operation>)[`mpfr_${name}`];

// A step before the last, so precise that it misleads the last only if the result has 200 equal bits in a row.
function step(target: number, allocate: Allocate, name: string, ...operands: number[]): number {
  const result = allocate(mpfr.mpfr_get_prec(target) + 200);
  operation(name)(result, ...operands, 0);
  return result;
}

function rootn(x: number, n: number): Computation {
  return (target, mode, allocate) => {
    const odd = n % 2 !== 0;
    if (n === 0 || (x < 0 && !odd)) return mpfr.mpfr_set_d(target, NaN, mode);
    const size = load(Math.abs(x), allocate);
    const sign = load(odd && (x < 0 || Object.is(x, -0)) ? -1 : 1, allocate);
    if (Math.abs(n) <= 64) {
      const root = step(target, allocate, "rootn_ui", size, Math.abs(n));
      return operation(n > 0 ? "mul" : "div")(target, sign, root, mode);
    }
    // Only a power of two has an exact root of such a degree, and for it each step is exact.
    const exponent = step(target, allocate, "div", step(target, allocate, "log2", size), load(n, allocate));
    return mpfr.mpfr_mul(target, sign, step(target, allocate, "exp2", exponent), mode);
  };
}

/** The function `name` of `args` in MPFR, at the precision of its target. */
export function computation(name: string, args: readonly number[]): Computation {
  if (name === "rootn") return rootn(args[0], args[1]);
  return (target, mode, allocate) => {
    const [x, y] = args.map((value) => load(value, allocate));
    if (name === "acot") return mpfr.mpfr_atan2(target, load(1, allocate), x, mode);
    if (name === "acoth")
      return mpfr.mpfr_atanh(target, step(target, allocate, "div", load(1, allocate), x), mode);
    if (name === "logBase") {
      return mpfr.mpfr_div(target, step(target, allocate, "log", x), step(target, allocate, "log", y), mode);
    }
    const apply = operation(name === "pown" ? "pow" : name);
    return args.length === 1 ? apply(target, x, mode) : apply(target, x, y, mode);
  };
}

/** The correctly rounded result. */
export function reference(name: string, args: readonly number[], rounding: Rounding): number {
  return roundTo(BINARY64, rounding, computation(name, args));
}

/** Any of the package's functions, as a test sees it. */
export type Subject = (...args: (number | Rounding)[]) => number;

/** Compares `name` and its `Rounded` twin in `library` with MPFR in all four directions, and lists what differs. */
export function mismatches(library: object, name: string, args: readonly number[]): string[] {
  const { [name]: plain, [`${name}Rounded`]: twin } = library as Record<string, Subject | undefined>;
  const found: string[] = [];
  const compare = (label: string, actual: number | undefined, expected: number): void => {
    if (!Object.is(actual, expected))
      found.push(`${name}(${args.join(", ")}) ${label}: ${actual}, not ${expected}`);
  };
  const nearest = reference(name, args, "nearest");
  compare("plain", plain?.(...args), nearest);
  if (name === "logBase") return found;
  const down = reference(name, args, "down");
  const up = reference(name, args, "up");
  const expected = { nearest, down, up, zero: up > 0 ? down : up };
  for (const [rounding, value] of Object.entries(expected))
    compare(rounding, twin?.(...args, rounding as Rounding), value);
  return found;
}
