import { seededRandom } from "@ulpwise/tooling/doubles";
import { anyArguments, computation, NAMES } from "@ulpwise/tooling/elementary";
import { load, mpfr } from "@ulpwise/tooling/mpfr";
import { expect, test } from "vitest";
import { rise, run } from "../../src/elementary/approximations/angle.ts";
import { expKernel } from "../../src/elementary/approximations/exp.ts";
import { rootOfSquarePlus } from "../../src/elementary/approximations/leg.ts";
import { logKernel, preciseLog } from "../../src/elementary/approximations/log.ts";
import { reduce, remainder } from "../../src/elementary/approximations/reduction.ts";
import { Ball } from "../../src/elementary/ball.ts";
import { estimate, input } from "../../src/elementary/estimate.ts";
import { QUICK_NAMES, runStage, shareOfBound, shareOfEstimate } from "./support/estimators.ts";

// Every bound claims a quarter more than its derivation gives.
const MOST_OF_BOUND = 0.8;

function expectWithinBound(measure, count = 1500) {
  const random = seededRandom();
  const shares = Array.from({ length: count }, () => measure(random)).filter((share) => share !== undefined);
  expect(shares.length).toBeGreaterThan(count / 4);
  expect(Math.max(...shares)).toBeLessThan(MOST_OF_BOUND);
  // A bound far above the real error would waste the fast path.
  expect(Math.max(...shares)).toBeGreaterThan(0.01);
}

test.each(NAMES)("the estimate of %s stays within its bound", (name) => {
  expectWithinBound((random) => shareOfEstimate(name, anyArguments(name, random)));
});

test.each(QUICK_NAMES)("the first try at %s stays within its bound", (name) => {
  expectWithinBound((random) => shareOfEstimate(name, anyArguments(name, random), "quick"), 3000);
});

// Where a first try is weakest: beside the ends of its range, and halfway between the entries of its table.
const edge = (random, steps, most) =>
  (Math.floor(most * steps * random()) + 0.5 + (random() - 0.5) / 30) / steps;
const above = (random, least) => least * 2 ** (3 * random() ** 2);
const expEdge = (random, most) => edge(random, 256 / Math.LN2, most);
const logEdge = (random) => 1 + edge(random, 256, 1) + 1 / 512;
const eitherSign = (random, x) => (random() < 0.5 ? x : -x);
const WEAKEST = {
  "expm1 sinh cosh": (random) => [eitherSign(random, expEdge(random, random() < 0.5 ? 0.1 : 38))],
  "expm1 log1p": (random) => [eitherSign(random, 2 ** -8 * (0.9 + 0.1 * random()))],
  log: (random) => [1 + eitherSign(random, 2 ** -8 * (0.9 + 0.1 * random()))],
  "exp cosh": (random) => [eitherSign(random, expEdge(random, 640))],
  tanh: (random) => [eitherSign(random, expEdge(random, 1) / 2)],
  "exp2 exp10": (random) => [eitherSign(random, 250 * random())],
  "log log2 log10": (random) => [logEdge(random) * 2 ** (random() < 0.5 ? 0 : -1020)],
  log1p: (random) => [logEdge(random) - 1 + 2 ** -54 * random()],
  asinh: (random) => [Math.sinh(Math.log(logEdge(random)))],
  acosh: (random) => [1 + above(random, 2 ** -8)],
  atanh: (random) => [eitherSign(random, 1 - above(random, 2 ** -8))],
  "sin cos tan cot": (random) => [edge(random, 256 / Math.PI, random() < 0.5 ? 4 : 2 ** 20)],
  cos: (random) => [eitherSign(random, (Math.PI / 512) * (0.9 + 0.1 * random()))],
  "asin acos": (random) => {
    const s = edge(random, 128, 0.5);
    return [eitherSign(random, random() < 0.5 ? s : 1 - 2 * s * s)];
  },
  atan: (random) => [edge(random, 128, 1) ** eitherSign(random, 1)],
  atan2: (random) => {
    const x = eitherSign(random, 1 + random());
    return [x * edge(random, 128, 1) ** eitherSign(random, 1), x];
  },
  cbrt: (random) => [(1 + edge(random, 32, 1) + 1 / 64) * 2 ** Math.floor(798 * random() - 399)],
  pow: (random) => [logEdge(random) * 2 ** Math.floor(20 * random() - 10), eitherSign(random, 64 * random())],
};

test.each(Object.entries(WEAKEST).flatMap(([names, draw]) => names.split(" ").map((name) => [name, draw])))(
  "the first try at %s stays within its bound where it is weakest",
  (name, draw) => expectWithinBound((random) => shareOfEstimate(name, draw(random), "quick"), 1000),
);

test.each(["asin", "acos", "atan", "acot", "atan2"])(
  "%s meets the conditions of the angle kernel",
  (name) => {
    const random = seededRandom();
    const [unmet, reached] = [[], []];
    for (let i = 0; i < 3000; i++) {
      const args = anyArguments(name, random);
      rise.hi = NaN;
      runStage(name, args);
      if (Number.isNaN(rise.hi)) continue;
      reached.push(args);
      const larger = Math.max(rise.hi, run.hi);
      const isClose = ({ hi, lo, error }) => Math.abs(lo) <= hi * 2 ** -51 && error <= hi * 2 ** -98;
      const isMet =
        [rise, run].every(isClose) && Math.abs(Math.log2(larger)) <= 500 && Math.abs(estimate.hi) >= 2 ** -61;
      if (!isMet) unmet.push(args);
    }
    expect(reached.length).toBeGreaterThan(500);
    expect(unmet).toEqual([]);
  },
);

test("the exponential kernel, on a double-double", () => {
  expectWithinBound((random) => {
    const [hi, lo] = [1500 * random() - 750, (2 * random() - 1) * 2 ** -40];
    const ball = new Ball(hi, lo, 0);
    const exponent = expKernel(ball);
    return shareOfBound(ball, (target, mode, allocate) => {
      mpfr.mpfr_add(target, load(hi, allocate), load(lo, allocate), mode);
      mpfr.mpfr_exp(target, target, mode);
      mpfr.mpfr_mul_2si(target, target, -exponent, mode);
    });
  });
});

test("the logarithm kernel, at both ends of each interval of its table", () => {
  expectWithinBound((random) => {
    const x = 1 + (Math.floor(256 * random()) + (random() - 0.5) / 50) / 256;
    estimate.hi = x;
    logKernel(0);
    return shareOfBound(estimate, computation("log", [x]));
  });
});

test("the precise logarithm", () => {
  expectWithinBound((random) => {
    const x = Math.exp((random() < 0.5 ? -708 : 709) * 2 ** (-20 * random()));
    estimate.hi = x;
    preciseLog();
    return shareOfBound(estimate, computation("log", [x]));
  }, 6000);
});

test.each([-1, 1])("the root of x² + %d", (addend) => {
  expectWithinBound((random) => {
    const x = random() < 0.5 ? 2 ** (80 * random() - 40) : 1 + (random() - 0.5) * 2 ** (-45 * random());
    input.x = x;
    rootOfSquarePlus(estimate, addend);
    return shareOfBound(estimate, (target, mode, allocate) => {
      mpfr.mpfr_fma(target, load(x, allocate), load(x, allocate), load(addend, allocate), mode);
      mpfr.mpfr_abs(target, target, mode);
      mpfr.mpfr_sqrt(target, target, mode);
    });
  });
});

test("the reduction by π/256, for every magnitude", () => {
  expectWithinBound((random) => {
    const [x] = anyArguments("sin", random);
    if (!Number.isFinite(x) || Math.abs(x) < 2 ** -8) return undefined;
    input.x = x;
    const k = reduce();
    const error = k % 128 === 0 || Math.abs(x) >= 2 ** 20 ? remainder.error : 2 ** -83;
    return shareOfBound({ ...remainder, error }, (target, mode, allocate) => {
      const [step, rest] = [allocate(1400), allocate(1400)];
      mpfr.mpfr_const_pi(step, mode);
      mpfr.mpfr_mul_2si(step, step, -8, mode);
      mpfr.mpfr_fms(rest, step, load(k, allocate), load(x, allocate), mode);
      mpfr.mpfr_neg(rest, rest, mode);
      mpfr.mpfr_mul_2si(step, step, 24, mode);
      mpfr.mpfr_remainder(target, rest, step, mode);
    });
  });
});
