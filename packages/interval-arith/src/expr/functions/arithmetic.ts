import { fma, mul, sub } from "../../bare/arithmetic.ts";
import { mulRev } from "../../bare/reverse/algebraic.ts";
import * as kernel from "../kernels/arithmetic.ts";
import { solveAbs, solveProduct } from "../kernels/inverses.ts";
import { solvedBy } from "../kernels/lift.ts";
import { FLAWLESS, type Inverse, ONE, put, read, write } from "../kernels/registers.ts";
import type { Family } from "./definition.ts";
import * as Q from "./rational.ts";

/** An operand of `min` is at least the result, and is the result if the other cannot be. */
function solveMin(r: Float64Array, to: number, value: number, other: number): void {
  put(r, to, r[value], r[other] > r[value + 1] ? r[value + 1] : Infinity);
}

function solveMax(r: Float64Array, to: number, value: number, other: number): void {
  put(r, to, r[other + 1] < r[value] ? r[value] : -Infinity, r[value + 1]);
}

const eitherOperand = (solve: typeof solveMin): Inverse[] => [
  (r, to, value, _x, y) => solve(r, to, value, y),
  solve,
];

export const arithmetic = () =>
  ({
    neg: { value: kernel.neg, slopes: ["-1"], inverses: [kernel.neg], exact: Q.neg, cost: 1 },
    add: {
      value: kernel.add,
      slopes: ["1", "1"],
      inverses: [(r, to, value, _x, y) => kernel.sub(r, to, value, y), kernel.sub],
      exact: Q.add,
      cost: 1,
    },
    sub: {
      value: kernel.sub,
      slopes: ["1", "-1"],
      inverses: [
        (r, to, value, _x, y) => kernel.add(r, to, value, y),
        (r, to, value, x) => kernel.sub(r, to, x, value),
      ],
      exact: Q.sub,
      cost: 1,
    },
    mul: {
      value: kernel.mul,
      slopes: ["y", "x"],
      inverses: [solveProduct, (r, to, value, x, y) => solveProduct(r, to, value, y, x)],
      exact: Q.mul,
      cost: 1,
    },
    div: {
      value: kernel.div,
      slopes: ["1/y", "-(v/y)"],
      inverses: [
        (r, to, value, _x, y) => kernel.mul(r, to, value, y),
        (r, to, value, x, y) => solveProduct(r, to, x, y, value),
      ],
      exact: Q.div,
      cost: 2,
    },
    recip: {
      value: (r, to, x) => kernel.div(r, to, ONE, x),
      slopes: ["-v^2"],
      inverses: [(r, to, value, x) => solveProduct(r, to, ONE, x, value)],
      exact: (x) => Q.div(Q.whole(1), x),
      cost: 2,
    },
    fma: {
      value: (r, to, x, y, z) => {
        write(r, to, fma(read(r, x), read(r, y), read(r, z)));
        return FLAWLESS;
      },
      slopes: ["y", "x", "1"],
      inverses: [
        solvedBy((value, x, y, z) => mulRev(y, sub(value, z), x)),
        solvedBy((value, x, y, z) => mulRev(x, sub(value, z), y)),
        solvedBy((value, x, y) => sub(value, mul(x, y))),
      ],
      exact: (x, y, z) => Q.add(Q.mul(x, y), z),
      cost: 15,
    },
    abs: {
      names: ["Math.abs"],
      value: kernel.abs,
      slopes: ["slopeOfAbs(x)"],
      inverses: [solveAbs],
      exact: Q.abs,
      cost: 1,
    },
    min: {
      names: ["Math.min"],
      value: kernel.min,
      slopes: ["isLesser(x, y)", "isLesser(y, x)"],
      choosesFirstIf: "isLesser(x, y)",
      inverses: eitherOperand(solveMin),
      exact: (x, y) => (Q.compare(x, y) < 0 ? x : y),
      cost: 1,
    },
    max: {
      names: ["Math.max"],
      value: kernel.max,
      slopes: ["isLesser(y, x)", "isLesser(x, y)"],
      choosesFirstIf: "isLesser(y, x)",
      inverses: eitherOperand(solveMax),
      exact: (x, y) => (Q.compare(x, y) > 0 ? x : y),
      cost: 1,
    },
  }) satisfies Family;
