// Roundings and the remainder.
import { ldexp, logB, nextDown, nextUp, roundTiesToEven } from "@ulpwise/ieee-core";
import type { Interval } from "../../bare/types.ts";
import { unchecked } from "../../bare/value.ts";
import { isNonzeroInteger, isTie, isZero } from "../../decorated/integer.ts";
import { steps } from "../../decorated/local.ts";
import { modRule } from "../../decorated/mod.ts";
import * as I from "../../index.ts";
import { div } from "../kernels/arithmetic.ts";
import { binary, solvedBy, unary } from "../kernels/lift.ts";
import {
  CONTINUOUS,
  type Kernel,
  OTHER_SCRATCH,
  putPart,
  read,
  SCRATCH,
  write,
} from "../kernels/registers.ts";
import type { Definition, Family } from "./definition.ts";
import * as Q from "./rational.ts";
import { integersIn } from "./real-power.ts";

/** A rising step function. `isJump` tells where it steps, and `solve` which operands can give a result. */
function staircase(
  f: (x: Interval) => Interval,
  isJump: (at: number) => boolean,
  solve: (value: Interval) => Interval,
  exact: Definition["exact"],
): Definition {
  const value = unary(f, (x, result) => steps(x, result, isJump));
  return { value, slopes: ["slopeOfSteps(v)"], inverses: [solvedBy(solve)], exact, jumps: true, cost: 4 };
}

/** For a rounding to an integer, whose operand is from `below` to `above` off the result. */
const offBy = (below: number, above: number) => (value: Interval) =>
  I.add(integersIn(value), unchecked(below, above));

/** Extends a rounding of positive fractions to negative ones, by symmetry. */
const symmetric = (round: (x: Q.Rational) => Q.Rational) => (x: Q.Rational) =>
  Q.mul(Q.whole(Q.sign(x)), round(Q.abs(x)));

function exactTiesToEven(x: Q.Rational): Q.Rational {
  const [up] = Q.roundTiesUp(x);
  return Q.whole(up % 2n !== 0n && Q.compare(x, [2n * up - 1n, 2n]) === 0 ? up - 1n : up);
}

/** Rounding to the nearest number of a binary format. Where that overflows there is no real result. */
function narrowing(bits: number, greatestExponent: number): Definition {
  const greatest = ldexp(2 ** bits - 1, greatestExponent + 1 - bits);
  const overflow = greatest + ldexp(1, greatestExponent - bits);
  const spacingAt = (x: number): number => ldexp(1, Math.max(logB(x), 1 - greatestExponent) + 1 - bits);
  const round = (x: number): number =>
    Math.abs(x) > greatest ? Math.sign(x) * greatest : roundTiesToEven(x / spacingAt(x)) * spacingAt(x);
  const range = (x: Interval): Interval =>
    x.lo >= overflow || x.hi <= -overflow ? I.EMPTY : unchecked(round(x.lo), round(x.hi));
  const isJump = (at: number): boolean => round(nextDown(at)) !== round(nextUp(at));
  return {
    isInternal: true,
    value: unary(range, (x, result) => (I.mag(x) < overflow ? steps(x, result, isJump) : "trv")),
    slopes: ["slopeOfSteps(v)"],
    inverses: [solvedBy((value) => I.add(value, I.fromMidRad(0, spacingAt(I.mag(value)))))],
    jumps: true,
    cost: 10,
  };
}

/**
 * The remainder. For a constant divisor p/q that is no double, the register `denominator` holds q, and else 0.
 * Then mod(q x, p) / q tells on which side of a jump x lies, so that mod(x, 1.2) is 0 at 6.
 */
function remainder(): Kernel {
  const plain = binary(I.mod, modRule);
  return (r, to, x, y, denominator) => {
    const flags = plain(r, to, x, y, y);
    const q = r[denominator];
    if (flags & CONTINUOUS || q === 0) return flags;
    const { lo, hi } = read(r, to);
    write(r, SCRATCH, I.mul(read(r, x), q));
    write(r, OTHER_SCRATCH, I.point(Math.round(r[y] * q)));
    const scaledFlags = plain(r, to, SCRATCH, OTHER_SCRATCH, y);
    div(r, to, to, denominator);
    putPart(r, to, to, lo, hi);
    return flags | scaledFlags;
  };
}

export const jumps = () =>
  ({
    sign: {
      names: ["sgn", "Math.sign"],
      ...staircase(
        I.sign,
        isZero,
        (value) => I.mul(integersIn(value), unchecked(0, Infinity)),
        (x) => Q.whole(Q.sign(x)),
      ),
    },
    ceil: {
      names: ["Math.ceil"],
      ...staircase(I.ceil, Number.isInteger, offBy(-1, 0), (x) => Q.neg(Q.floor(Q.neg(x)))),
    },
    floor: { names: ["Math.floor"], ...staircase(I.floor, Number.isInteger, offBy(0, 1), Q.floor) },
    trunc: {
      names: ["Math.trunc"],
      ...staircase(I.trunc, isNonzeroInteger, offBy(-1, 1), symmetric(Q.floor)),
    },
    roundTiesToEven: staircase(I.roundTiesToEven, isTie, offBy(-0.5, 0.5), exactTiesToEven),
    roundTiesToAway: {
      names: ["round"],
      ...staircase(I.roundTiesToAway, isTie, offBy(-0.5, 0.5), symmetric(Q.roundTiesUp)),
    },
    roundTiesUp: {
      names: ["Math.round"],
      isInternal: true,
      ...staircase(
        (x) => unchecked(Math.round(x.lo), Math.round(x.hi)),
        isTie,
        offBy(-0.5, 0.5),
        Q.roundTiesUp,
      ),
      formula: "floor(x + 0.5)",
    },
    fround: { names: ["Math.fround"], ...narrowing(24, 127) },
    f16round: { names: ["Math.f16round"], ...narrowing(11, 15) },
    mod: {
      value: remainder(),
      slopes: ["ifSingle(floor(x/y), 1)", "ifSingle(floor(x/y), -floor(x/y))"],
      inverses: [
        solvedBy((value, x, y) => I.add(value, I.mul(y, integersIn(I.div(I.sub(x, value), y))))),
        solvedBy((_value, _x, y) => y),
      ],
      exact: (x, y) => {
        const quotient = Q.div(x, y);
        return quotient && Q.sub(x, Q.mul(y, Q.floor(quotient)));
      },
      jumps: true,
      cost: 20,
    },
  }) satisfies Family;
