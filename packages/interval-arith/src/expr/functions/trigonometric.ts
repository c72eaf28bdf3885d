import type { Interval } from "../../bare/types.ts";
import { betweenPoles, betweenPolesAndZero, inside, type UnaryRule } from "../../decorated/local.ts";
import { angleRule } from "../../decorated/trigonometric.ts";
import { CLOSED_UNIT } from "../../generic/domains.ts";
import * as I from "../../index.ts";
import { cos, putQuickTangent, sin } from "../kernels/elementary.ts";
import { solveCosine, solveSine } from "../kernels/inverses.ts";
import { binary, solvedBy, unary } from "../kernels/lift.ts";
import { FLAWLESS, type Kernel } from "../kernels/registers.ts";
import type { Family } from "./definition.ts";

const unitRule: UnaryRule = (x) => inside(x, CLOSED_UNIT);
const avoidsEnds = (x: Interval): boolean => x.lo > -1 && x.hi < 1;

function tangent(): Kernel {
  const plain = unary(I.tan, betweenPoles);
  return (r, to, x, y, z) => (putQuickTangent(r, to, x) ? FLAWLESS : plain(r, to, x, y, z));
}

export const trigonometric = () =>
  ({
    sin: { names: ["Math.sin"], value: sin, slopes: ["cos(x)"], inverses: [solveSine], cost: 8 },
    cos: { names: ["Math.cos"], value: cos, slopes: ["-sin(x)"], inverses: [solveCosine], cost: 8 },
    tan: {
      names: ["Math.tan"],
      value: tangent(),
      slopes: ["1 + v^2"],
      inverses: [solvedBy(I.tanRev)],
      cost: 20,
    },
    cot: {
      value: unary(I.cot, betweenPolesAndZero),
      slopes: ["-(1 + v^2)"],
      // Not through 1 / value, which would lose the zeros.
      inverses: [solvedBy((value, x) => I.sub(I.FRAC_PI_2, I.tanRev(value, I.sub(I.FRAC_PI_2, x))))],
      cost: 20,
    },
    sec: {
      value: unary(I.sec, betweenPoles),
      slopes: ["v*tan(x)"],
      inverses: [solvedBy((value, x) => I.cosRev(I.recip(value), x))],
      cost: 20,
    },
    csc: {
      value: unary(I.csc, betweenPolesAndZero),
      slopes: ["-(v*cot(x))"],
      inverses: [solvedBy((value, x) => I.sinRev(I.recip(value), x))],
      cost: 20,
    },
    asin: {
      names: ["arcsin", "Math.asin"],
      value: unary(I.asin, unitRule, avoidsEnds),
      slopes: ["1/sqrt(1 - x^2)"],
      inverses: [sin],
      cost: 20,
    },
    acos: {
      names: ["arccos", "Math.acos"],
      value: unary(I.acos, unitRule, avoidsEnds),
      slopes: ["-1/sqrt(1 - x^2)"],
      inverses: [cos],
      cost: 20,
    },
    atan: {
      names: ["arctan", "Math.atan"],
      value: unary(I.atan),
      slopes: ["1/(1 + x^2)"],
      inverses: [solvedBy(I.tan)],
      cost: 20,
    },
    acot: {
      names: ["arccot"],
      value: unary(I.acot),
      slopes: ["-1/(1 + x^2)"],
      inverses: [solvedBy(I.cot)],
      cost: 20,
    },
    // In these formulas, as in all, `x` is the first operand: the height.
    atan2: {
      names: ["arctan2"],
      value: binary(I.atan2, angleRule),
      slopes: ["y/(y^2 + x^2)", "-x/(y^2 + x^2)"],
      inverses: [I.sin, I.cos].map((ratio) => solvedBy((value, x, y) => I.mul(I.hypot(x, y), ratio(value)))),
      cost: 30,
    },
  }) satisfies Family;
