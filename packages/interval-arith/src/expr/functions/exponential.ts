import { logBaseRule, logRule } from "../../decorated/exponential.ts";
import { inside } from "../../decorated/local.ts";
import { ABOVE_MINUS_ONE } from "../../generic/domains.ts";
import * as I from "../../index.ts";
import { exp, log } from "../kernels/elementary.ts";
import { binary, solvedBy, unary } from "../kernels/lift.ts";
import type { Family } from "./definition.ts";
import * as Q from "./rational.ts";

export const exponential = () =>
  ({
    exp: { names: ["Math.exp"], value: exp, slopes: ["v"], inverses: [log], cost: 5 },
    exp2: { value: unary(I.exp2), slopes: ["v*Math.LN2"], inverses: [solvedBy(I.log2)], cost: 12 },
    exp10: {
      value: unary(I.exp10),
      slopes: ["v*Math.LN10"],
      inverses: [solvedBy(I.log10)],
      exact: (x) => Q.pown(Q.whole(10), Q.toSafeInteger(x)),
      cost: 12,
    },
    expm1: {
      names: ["Math.expm1"],
      value: unary(I.expm1),
      slopes: ["exp(x)"],
      inverses: [solvedBy(I.log1p)],
      cost: 12,
    },
    log: { names: ["ln", "Math.log"], value: log, slopes: ["1/fromZero(x)"], inverses: [exp], cost: 5 },
    log2: {
      names: ["Math.log2"],
      value: unary(I.log2, logRule),
      slopes: ["1/fromZero(x)*Math.LOG2E"],
      inverses: [solvedBy(I.exp2)],
      cost: 12,
    },
    log10: {
      names: ["Math.log10"],
      value: unary(I.log10, logRule),
      slopes: ["1/fromZero(x)*Math.LOG10E"],
      inverses: [solvedBy(I.exp10)],
      exact: Q.log10,
      cost: 12,
    },
    log1p: {
      names: ["Math.log1p"],
      value: unary(I.log1p, (x) => inside(x, ABOVE_MINUS_ONE)),
      slopes: ["1/fromZero(1 + x)"],
      inverses: [solvedBy(I.expm1)],
      cost: 12,
    },
    logBase: {
      value: binary(I.logBase, logBaseRule),
      slopes: ["1/fromZero(x)/log(y)", "-(v*(1/fromZero(y))/log(y))"],
      inverses: [
        solvedBy((value, _x, base) => I.pow(base, value)),
        solvedBy((value, x, base) => (I.isSingleton(base) ? base : I.powRev1(value, x, base))),
      ],
      cost: 150,
    },
    /** The logarithm of e, which is tight for the bases 2 and 10 where a quotient would not be. */
    logOfE: {
      isInternal: true,
      value: unary((base) => (base.lo === 2 ? I.LOG2E : I.LOG10E)),
      slopes: ["0"],
      formula: "1/log(x)",
      cost: 1,
    },
  }) satisfies Family;
