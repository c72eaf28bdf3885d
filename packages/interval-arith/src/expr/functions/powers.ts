import type { Interval } from "../../bare/types.ts";
import { everywhere } from "../../decorated/local.ts";
import { rootRule } from "../../decorated/powers.ts";
import * as I from "../../index.ts";
import { sqr, sqrt } from "../kernels/arithmetic.ts";
import { pown } from "../kernels/elementary.ts";
import { solvePower, solveSquare } from "../kernels/inverses.ts";
import { binary, solvedBy, unary } from "../kernels/lift.ts";
import { IS_TIGHT, read, write } from "../kernels/registers.ts";
import type { Family } from "./definition.ts";
import * as Q from "./rational.ts";
import { realPower, realPowerRule, solveBase, solveBaseQuickly, solveExponent } from "./real-power.ts";

const avoidsZero = (x: Interval): boolean => !I.hasZero(x);

const solveLeg = (hypotenuse: Interval, leg: Interval, other: Interval): Interval =>
  I.sqrRev(I.sub(I.sqr(hypotenuse), I.sqr(other)), leg);

export const powers = () =>
  ({
    sqr: { value: sqr, slopes: ["2*x"], inverses: [solveSquare], exact: (x) => Q.mul(x, x), cost: 1 },
    sqrt: { names: ["Math.sqrt"], value: sqrt, slopes: ["0.5/v"], inverses: [sqr], exact: Q.sqrt, cost: 2 },
    cbrt: {
      names: ["Math.cbrt"],
      value: unary(I.cbrt, everywhere, avoidsZero),
      slopes: ["1/(3*v^2)"],
      inverses: [solvedBy((value) => I.pown(value, 3))],
      cost: 20,
    },
    pown: {
      takesInteger: true,
      value: pown,
      slopes: (n) => [n === 0 || n === 1 ? `${n}` : n === 2 ? "2*x" : `${n}*x^(${n} - 1)`],
      inverses: [solvePower],
      exact: (x, n) => Q.pown(x, Q.toSafeInteger(n)),
      cost: 2,
    },
    rootn: {
      names: ["nthRoot"],
      takesInteger: true,
      value: binary(
        (x, n) => I.rootn(x, n.lo),
        (x, n, result) => rootRule(n.lo)(x, result),
        avoidsZero,
      ),
      slopes: (n) => [`v^(1 - ${n})/${n}`],
      inverses: [solvedBy((value, _x, n) => I.pown(value, n.lo))],
      cost: 50,
    },
    pow: {
      names: ["Math.pow"],
      value: binary(realPower, realPowerRule, (x) => x.lo > 0),
      slopes: ["y*x^(y - 1)", "v*log(x)"],
      inverses: [
        (r, to, value, x, y) =>
          write(r, to, (r[IS_TIGHT] ? solveBase : solveBaseQuickly)(read(r, value), read(r, x), read(r, y))),
        solvedBy(solveExponent),
      ],
      cost: 30,
    },
    hypot: {
      names: ["Math.hypot"],
      value: binary(I.hypot, everywhere, (x, y) => avoidsZero(x) || avoidsZero(y)),
      slopes: ["withinOne(x/v)", "withinOne(y/v)"],
      inverses: [solvedBy(solveLeg), solvedBy((value, x, y) => solveLeg(value, y, x))],
      cost: 20,
    },
  }) satisfies Family;
