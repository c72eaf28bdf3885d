// Comparisons, logic and the choice between two branches; and constants that are only known to lie in a range.
import { comparison, connective, mayBe, not, select } from "../kernels/conditions.ts";
import { copy, FLAWLESS, type Inverse, put } from "../kernels/registers.ts";
import type { Definition, Family } from "./definition.ts";
import * as Q from "./rational.ts";

/** `x < y` or `x <= y`. */
function order(equal: boolean): Definition {
  return {
    isInternal: true,
    value: comparison({ below: true, equal }),
    slopes: ["0", "0"],
    inverses: [
      (r, to, value, _x, y) =>
        put(r, to, mayBe(r, value, 1) ? -Infinity : r[y], mayBe(r, value, 0) ? Infinity : r[y + 1]),
      (r, to, value, x) =>
        put(r, to, mayBe(r, value, 0) ? -Infinity : r[x], mayBe(r, value, 1) ? Infinity : r[x + 1]),
    ],
    exact: (x, y) => Q.whole(Q.compare(x, y) < +equal),
    jumps: true,
    cost: 1,
  };
}

/** "and" for the `decisive` value 0, "or" for 1. */
function logic(decisive: 0 | 1): Definition {
  return {
    isInternal: true,
    value: connective(decisive),
    slopes: ["0", "0"],
    inverses: [copy, copy],
    // An operand gives the result its value, unless the other could have settled it.
    needs: (r, position, value, x, y) =>
      !mayBe(r, value, decisive) || !mayBe(r, position === 0 ? y : x, decisive),
    exact: (x, y) => (Q.sign(x) === decisive ? x : y),
    cost: 1,
  };
}

/** A branch that cannot give the result is not taken. */
const solveCondition: Inverse = (r, to, value, _condition, x, y) => {
  const misses = (branch: number): boolean =>
    !(r[branch] <= r[value + 1] && r[branch + 1] >= r[value]) || r[branch] === Infinity;
  put(r, to, +misses(y), +!misses(x));
};

export const conditions = () =>
  ({
    less: order(false),
    lessEqual: order(true),
    equal: {
      isInternal: true,
      value: comparison({ below: false, equal: true }),
      slopes: ["0", "0"],
      inverses: [
        (r, to, value, x, y) => copy(r, to, mayBe(r, value, 0) ? x : y),
        (r, to, value, x, y) => copy(r, to, mayBe(r, value, 0) ? y : x),
      ],
      exact: (x, y) => Q.whole(Q.compare(x, y) === 0),
      jumps: true,
      cost: 1,
    },
    and: logic(0),
    or: logic(1),
    not: {
      isInternal: true,
      value: not,
      slopes: ["0"],
      inverses: [not],
      exact: (x) => Q.sub(Q.whole(1), x),
      cost: 1,
    },
    select: {
      isInternal: true,
      value: select,
      slopes: ["0", "x", "1 - x"],
      choosesFirstIf: "x",
      inverses: [solveCondition, copy, copy],
      needs: (r, position, _value, condition) => position === 0 || !mayBe(r, condition, position - 1),
      exact: (condition, x, y) => (Q.sign(condition) ? x : y),
      cost: 1,
    },
    between: {
      isInternal: true,
      value: (r, to, x, y) => {
        put(r, to, r[x], r[y + 1]);
        return FLAWLESS;
      },
      slopes: ["0", "0"],
      cost: 1,
    },
  }) satisfies Family;
