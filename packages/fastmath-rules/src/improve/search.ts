import { type Expr, postorder } from "../expression/graph.ts";
import { isRational } from "./algebra/forms.ts";
import { type Candidate, type Judge, lengthOf, plainOf, teamOf } from "./candidate.ts";
import type { Oracle } from "./measure/oracle.ts";
import { Approximations } from "./moves/approximations.ts";
import { movesFrom } from "./moves/moves.ts";
import { combine } from "./regimes.ts";
import type { Rewriter } from "./rewriter.ts";

/** The work of one search, in rough microseconds. */
const BUDGET = 1_500_000;
/** The search ends after this many rounds without a gain. */
const PATIENCE = 4;
/** The inputs at which a form is examined for the cause of its error. */
const TROUBLES = 5;
/** The most characters that a form may gain. */
export const MOST_GROWTH = 400;

/** Inputs at which `candidate` is inaccurate: first those where `best` is too, and spread over the sample. */
function troublesOf({ losses }: Candidate, best: Float32Array): number[] {
  const worst = losses.reduce((a, b) => Math.max(a, b));
  const bad = [...losses.keys()].filter((i) => losses[i] > Math.max(0.5, Math.min(4, worst / 2)));
  const unsolved = bad.filter((i) => best[i] > 2);
  return [...new Set([...unsolved.slice(0, TROUBLES - 2), ...bad.slice(-TROUBLES)])].slice(0, TROUBLES);
}

/** What sets a form apart from those that only round differently: its function calls and its divisions by sums. */
function shapeOf(root: Expr): string {
  return postorder(root)
    .flatMap((node) => {
      if (!isRational(node)) return node.args.length > 0 ? [node.id] : [];
      return node.op === "/" && (node.args[0].op === "-" || node.args[0].op === "+") ? [node.args[0].id] : [];
    })
    .sort((a, b) => a - b)
    .join();
}

/**
 * Finds forms of a formula, each accurate somewhere. Every round rewrites the forms that are best together, and some
 * that are merely new, since the way to a good form can lead through one that is no better.
 */
export function search(
  rewriter: Rewriter,
  oracle: Oracle,
  judge: Judge,
  onProgress: (done: number) => void,
): Candidate[] {
  const approximations = new Approximations(rewriter);
  const found = new Map([[judge.given.root, judge.given]]);
  const waiting = new Set([judge.given]);
  const shapes = new Set<string>();
  const longest = lengthOf(judge.given.root) + MOST_GROWTH;
  const { points } = judge.sample;
  const hasOwnBranches = postorder(judge.given.root).some(({ op }) => op === "?:");
  let ownWork = -oracle.work;
  const spent = (): number =>
    (ownWork + oracle.work + judge.columns.work + approximations.work + 2 * rewriter.forms.work) / BUDGET;

  const admit = (candidate: Candidate): void => {
    if (found.has(candidate.root) || lengthOf(candidate.root) > longest) return;
    found.set(candidate.root, candidate);
    waiting.add(candidate);
  };

  const rewrite = (parent: Candidate, best: Float32Array): void => {
    waiting.delete(parent);
    shapes.add(shapeOf(parent.root));
    const troubles = troublesOf(parent, best).map((i) => oracle.exactParts(parent.root, points[i]));
    for (const move of movesFrom(rewriter, approximations, parent.root, troubles, !hasOwnBranches)) {
      if (spent() >= 1) return;
      ownWork += 10 + parent.root.size / 4;
      if (move.after === move.before || lengthOf(move.after) > longest) continue;
      let root = rewriter.substitute(parent.root, move.before, move.after);
      if (move.after.op === "?:") root = rewriter.prune(root, false);
      if (found.has(root) || lengthOf(root) > longest) continue;
      admit(judge.score(root, [...parent.moves, move]));
      ownWork += points.length / 20;
    }
  };

  let [record, idle] = [Infinity, 0];
  while (waiting.size > 0 && idle < PATIENCE && spent() < 1) {
    const specialists = teamOf(
      [...found.values()].filter(({ moves }) => moves.every(({ rule }) => rule !== "branch")),
      4,
      0.3,
    );
    // Once they are joined, one rewrite can mend a part that they share.
    if (specialists.length > 1) admit(combine(rewriter, judge, specialists, 1, false));
    ownWork += 20 * points.length;
    const team = [...new Set([...teamOf([...found.values()], 1, 0.3), ...specialists])];
    const best = team[0].losses.map((_, i) => Math.min(...team.map(({ losses }) => losses[i])));
    const outlook = team[0].score + best.reduce((a, b) => a + b) / best.length;
    idle = outlook < record - 0.02 ? 0 : idle + 1;
    record = Math.min(record, outlook);
    const open = [...waiting];
    const round = new Set([
      ...team.filter((member) => waiting.has(member)),
      ...teamOf(open, 2, 0.3),
      ...teamOf(plainOf(open), 2, 0.3),
    ]);
    const byPromise = open.sort((a, b) => a.moves.length - b.moves.length || a.score - b.score);
    const byScore = [...open].sort((a, b) => a.score - b.score);
    for (const list of [byPromise, byScore, plainOf(byPromise), plainOf(byScore)]) {
      for (const member of round) shapes.add(shapeOf(member.root));
      const novel = list.find(({ root }) => !shapes.has(shapeOf(root)));
      if (novel) round.add(novel);
    }
    ownWork += (found.size * points.length) / 200;
    for (const parent of round) {
      if (spent() < 1) rewrite(parent, best);
      onProgress(Math.min(1, spent()));
    }
  }
  return [...found.values()];
}
