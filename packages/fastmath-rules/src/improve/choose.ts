import { ulpDistance } from "@ulpwise/ieee-core";
import type { Expr } from "../expression/graph.ts";
import { type Candidate, Judge, lengthOf, plainOf, teamOf } from "./candidate.ts";
import { Columns } from "./measure/columns.ts";
import type { Oracle, Point } from "./measure/oracle.ts";
import { combine } from "./regimes.ts";
import type { Rewriter } from "./rewriter.ts";
import { MOST_GROWTH } from "./search.ts";

const ROUNDS = 5;
/** The forms that are kept in reserve, in case the best have setbacks. */
const LEADERS = 30;
/** The setbacks that each round learns from. */
const LESSONS = 6;
/** The formula as given is accurate at a probe if it is proved to be within this many units in the last place. */
const ACCURATE = 2 ** 10;
/** Another form has a setback there if it is further than this from it. */
const ASTRAY = 2 ** 16;
/** The bits that the cautious choice charges for any loss to the formula as given. */
const CAUTION = 4;

/** Inputs at which the formula as given is proved accurate, and what it computes there. */
class Probes {
  readonly #points: readonly Point[];
  readonly #columns: Columns;
  readonly #expected: Float64Array;

  constructor(oracle: Oracle, given: Expr, points: readonly Point[]) {
    this.#points = points.filter((point) => {
      const { lo, hi } = oracle.enclose(given, point);
      return lo <= hi && ulpDistance(lo, hi) <= ACCURATE;
    });
    this.#columns = new Columns(oracle.variables, this.#points);
    this.#expected = this.#columns.of(given);
  }

  setbacksOf(root: Expr): Point[] {
    const computed = this.#columns.of(root);
    const expected = this.#expected;
    return this.#points.filter(
      (_, i) => !Number.isNaN(expected[i]) && !(ulpDistance(computed[i], expected[i]) <= ASTRAY),
    );
  }
}

/** The forms that are most accurate together, and those that are nearly so and short. */
function squadOf(candidates: readonly Candidate[]): Candidate[] {
  return [
    ...teamOf(candidates, 8, 0.02),
    ...teamOf(candidates, 4, 0.5),
    ...teamOf(plainOf(candidates), 5, 0.5),
  ];
}

function bestOf(rewriter: Rewriter, judge: Judge, candidates: readonly Candidate[]): Candidate {
  const team = [...new Set([judge.given, ...squadOf(candidates)])];
  const longest = lengthOf(judge.given.root) + MOST_GROWTH;
  return [0, 1, 2]
    .map((depth) => combine(rewriter, judge, team, depth, true))
    .reduce((best, other) => (other.score < best.score && lengthOf(other.root) <= longest ? other : best));
}

/** `best` where it gains, and the formula as given where it is even a rounding worse. */
function cautious(rewriter: Rewriter, judge: Judge, best: Candidate): Candidate {
  const losses = best.losses.map((loss, i) => (loss > judge.given.losses[i] ? loss + CAUTION : loss));
  return combine(rewriter, judge, [judge.given, { ...best, losses }], 1, true);
}

/**
 * The best formula that can be made of `found`, a cautious one, and the one given, scored on one sample. A few hundred
 * points miss small regions, so the choice is tried on `probes`, which need no exact values. Those at which it has
 * become inaccurate join the sample, and it is chosen again.
 */
export function choose(
  rewriter: Rewriter,
  oracle: Oracle,
  first: Judge,
  found: readonly Candidate[],
  probePoints: readonly Point[],
): { choices: Candidate[]; given: Candidate } {
  const given = first.given.root;
  const probes = new Probes(oracle, given, probePoints);
  const leaders = (list: readonly Candidate[]): Candidate[] =>
    [...list].sort((a, b) => a.score - b.score).slice(0, LEADERS);
  const finalists = [...new Set([...squadOf(found), ...leaders(found), ...leaders(plainOf(found))])];
  let judge = first;
  let best = bestOf(rewriter, judge, finalists);
  for (let round = 0; round < ROUNDS; round++) {
    const { points, exact } = judge.sample;
    const lessons = probes
      .setbacksOf(best.root)
      .filter((point) => !points.includes(point))
      .slice(0, LESSONS)
      .map((point) => ({ point, value: oracle.exact(given, point) }))
      .filter(({ value }) => !Number.isNaN(value));
    if (lessons.length === 0) break;
    const next = new Judge(given, oracle.variables, {
      points: [...points, ...lessons.map(({ point }) => point)],
      exact: Float64Array.of(...exact, ...lessons.map(({ value }) => value)),
    });
    judge = next;
    best = bestOf(
      rewriter,
      next,
      finalists.map(({ root, moves }) => next.score(root, moves)),
    );
  }
  return { choices: [best, cautious(rewriter, judge, best)], given: judge.given };
}
