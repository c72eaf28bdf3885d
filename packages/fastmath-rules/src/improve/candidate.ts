import type { Expr } from "../expression/graph.ts";
import { isMathCall } from "../expression/operations.ts";
import { lossesOf, mean } from "./measure/bits.ts";
import { Columns } from "./measure/columns.ts";
import type { Sample } from "./measure/sample.ts";
import type { Move } from "./moves/moves.ts";

/** A form of the formula, how it came about, and how it does on a sample. */
export interface Candidate {
  readonly root: Expr;
  readonly moves: readonly Move[];
  readonly losses: Float32Array;
  /** What its length costs, in bits of mean loss. */
  readonly price: number;
  /** Its mean loss plus its price. The search minimises this. */
  readonly score: number;
}

/** A hundred more characters must gain 0.3 bits on average. */
export const PRICE_PER_CHARACTER = 0.003;

/** Other things being equal, an identity is better than an approximation. */
const SERIES_PRICE = 0.05;

export const usesSeries = (moves: readonly Move[]): boolean => moves.some(({ rule }) => rule === "series");

const lengths = /* @__PURE__ */ new WeakMap<Expr, number>();

/** About how many characters `node` prints as. */
export function lengthOf(node: Expr): number {
  let length = lengths.get(node);
  if (length === undefined) {
    const { op, args, text } = node;
    length = op === "neg" ? 1 : isMathCall(op) ? op.length + 7 : 2 * args.length;
    // A variable counts as one letter, so that names do not change the result.
    length += op === "variable" ? 1 : text.length;
    for (const arg of args) length += lengthOf(arg);
    lengths.set(node, length);
  }
  return length;
}

/** Scores forms of the formula `given` on one sample. */
export class Judge {
  readonly sample: Sample;
  readonly columns: Columns;
  readonly given: Candidate;

  constructor(given: Expr, variables: readonly Expr[], sample: Sample) {
    this.sample = sample;
    this.columns = new Columns(variables, sample.points);
    this.given = this.score(given, []);
  }

  score(root: Expr, moves: readonly Move[]): Candidate {
    const losses = lossesOf(this.columns.of(root), this.sample.exact, this.given?.losses);
    const price = PRICE_PER_CHARACTER * lengthOf(root) + (usesSeries(moves) ? SERIES_PRICE : 0);
    return { root, moves, losses, price, score: mean(losses) + price };
  }
}

/** Those that do not branch. */
export function plainOf(candidates: readonly Candidate[]): Candidate[] {
  return candidates.filter(({ moves }) => moves.every(({ after }) => after.op !== "?:"));
}

/** The best candidate, and then, up to `size` in all, each that best makes up for the faults of those before it. */
export function teamOf(candidates: readonly Candidate[], size: number, priceShare: number): Candidate[] {
  if (candidates.length === 0) return [];
  const team = [candidates.reduce((best, other) => (other.score < best.score ? other : best))];
  const least = team[0].losses.slice();
  while (team.length < size) {
    const faults = [...least.keys()].filter((i) => least[i] > 0.5);
    let [recruit, most]: [Candidate | undefined, number] = [undefined, 0];
    for (const candidate of candidates) {
      const { losses, price } = candidate;
      let gain = 0;
      for (const i of faults) if (losses[i] < least[i]) gain += least[i] - losses[i];
      // Of two that mend the same faults, the one that is better elsewhere leaves more room for the cut.
      gain = gain / least.length - priceShare * price - 1e-4 * candidate.score;
      if (gain > most) [recruit, most] = [candidate, gain];
    }
    if (!recruit) break;
    team.push(recruit);
    for (const i of least.keys()) least[i] = Math.min(least[i], recruit.losses[i]);
  }
  return team;
}
