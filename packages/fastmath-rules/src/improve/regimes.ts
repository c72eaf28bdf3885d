// Joins forms that are accurate in different places into one, with branches.
import { type Expr, postorder } from "../expression/graph.ts";
import { isArithmetic, type Operation } from "../expression/operations.ts";
import { numberText } from "./algebra/rational.ts";
import { type Candidate, type Judge, lengthOf, PRICE_PER_CHARACTER } from "./candidate.ts";
import type { Rewriter } from "./rewriter.ts";

/** What a branch costs beside its characters, in bits of mean loss. It keeps the cuts from following chance. */
const BRANCH_PRICE = 0.06;
/** A cut may move to a rounder number if that loses no more than this, in bits over all points. */
const LEEWAY = 2;
const MOST_PIVOTS = 16;
/** A longer part would make a condition that nobody can read, and that may itself be computed wrongly. */
const LONGEST_PIVOT = 24;

/** A run of the sorted points, which ends before `end`, and the form for it. */
interface Regime {
  end: number;
  readonly form: Candidate;
}

/** The points at `indices` in the order of `pivot`, cut into regimes. */
interface Division {
  readonly pivot: Expr;
  readonly order: readonly number[];
  readonly values: readonly number[];
  readonly regimes: readonly Regime[];
  readonly cost: number;
}

/** The cheapest division along one pivot, by dynamic programming over the form in use at each point. */
function divide(judge: Judge, team: readonly Candidate[], pivot: Expr, indices: readonly number[]): Division {
  const column = judge.columns.of(pivot);
  // NaN fails every `<`, so it goes with the largest values.
  const valueAt = (i: number): number => (Number.isNaN(column[i]) ? Infinity : column[i]);
  const order = [...indices].sort(
    (a, b) => Number(valueAt(a) > valueAt(b)) - Number(valueAt(a) < valueAt(b)),
  );
  const values = order.map(valueAt);
  const count = judge.sample.points.length;
  const cutPrice = count * (BRANCH_PRICE + PRICE_PER_CHARACTER * (lengthOf(pivot) + 12));
  type Path = { cost: number; readonly start: number; readonly form: Candidate; readonly earlier?: Path };
  const paths = team.map((form): Path => ({ cost: count * form.price, start: 0, form }));
  const cheapest = (): Path => paths.reduce((best, path) => (path.cost < best.cost ? path : best));
  for (const [at, point] of order.entries()) {
    const earlier = at > 0 && values[at - 1] < values[at] ? cheapest() : undefined;
    const costSoFar = earlier?.cost ?? Infinity;
    for (const [k, form] of team.entries()) {
      const cost = costSoFar + cutPrice + count * form.price;
      if (cost < paths[k].cost) paths[k] = { cost, start: at, form, earlier };
      paths[k].cost += form.losses[point];
    }
  }
  const regimes: Regime[] = [];
  let end = order.length;
  for (let path: Path | undefined = cheapest(); path; path = path.earlier) {
    regimes.unshift({ end, form: path.form });
    end = path.start;
  }
  return { pivot, order, values, regimes, cost: cheapest().cost };
}

/** The roundest number above `lo` and up to `hi`. Of several powers of ten, the middle one. */
function roundestBetween(lo: number, hi: number): number {
  for (const x of [0, 1, -1]) if (lo < x && x <= hi) return x;
  const [sign, least, most] = hi > 0 ? [1, lo, hi] : [-1, -hi, -lo];
  const exponentOf = (x: number): number =>
    Number(Math.min(Math.max(x, 5e-324), 1e308).toExponential().split("e")[1]);
  const middle = least / 2 + Math.min(most, Number.MAX_VALUE) / 2;
  const guesses = [Number(`1e${Math.ceil((exponentOf(least) + exponentOf(most)) / 2)}`)];
  for (let digits = 0; digits < 17; digits++) guesses.push(Number(middle.toExponential(digits)));
  return guesses.map((x) => sign * x).find((x) => lo < x && x <= hi) ?? hi;
}

/** The condition for the regimes up to number `k`. It also moves the end of that regime to match. */
function cutAfter({ graph }: Rewriter, { pivot, order, values, regimes }: Division, k: number): Expr {
  const [left, right] = [regimes[k], regimes[k + 1]];
  const excess = (at: number): number => left.form.losses[order[at]] - right.form.losses[order[at]];
  let [first, last] = [left.end, left.end];
  const start = regimes[k - 1]?.end ?? 0;
  for (let lost = 0; first > start + 1 && lost - excess(first - 1) <= LEEWAY; first--)
    lost -= excess(first - 1);
  for (let lost = 0; last < right.end - 1 && lost + excess(last) <= LEEWAY; last++) lost += excess(last);
  const [lo, hi] = [values[first - 1], values[last]];
  const includesEnd = lo === 0 || Math.abs(lo) === 1;
  const limit = includesEnd ? lo + 0 : roundestBetween(lo, hi);
  left.end = values.filter((value) => (includesEnd ? value <= limit : value < limit)).length;
  if (limit === 0 && pivot.op === "abs") return graph.apply("===", pivot.args[0], graph.constant(0));
  return graph.apply(includesEnd ? "<=" : "<", pivot, graph.constant(limit, numberText(limit)));
}

/** `condition ? yes : no`, with what the two share taken outside. */
function choose(rewriter: Rewriter, condition: Expr, yes: Expr, no: Expr): Expr {
  const differing = yes.args.filter((arg, i) => arg !== no.args[i]);
  if (
    !isArithmetic(yes.op) ||
    yes.op !== no.op ||
    yes.args.length !== no.args.length ||
    differing.length !== 1
  )
    return rewriter.apply("?:", condition, yes, no);
  const args = yes.args.map((arg, i) =>
    arg === no.args[i] ? arg : choose(rewriter, condition, arg, no.args[i]),
  );
  return rewriter.graph.apply(yes.op as Operation, ...args);
}

/** The variables and the shortest parts of the formula, and their magnitudes. */
function pivotsOf(rewriter: Rewriter, given: Expr): Expr[] {
  const varies = new Set<Expr>();
  // A part inside a branch may have no value outside it.
  for (const node of postorder(given)) {
    if (node.op === "variable" || node.args.some((arg) => varies.has(arg))) varies.add(node);
  }
  const always = new Set(postorder(given, ({ op, args }) => (op === "?:" ? [] : args)));
  const parts = [...varies]
    .filter(
      (node) =>
        node.op === "variable" ||
        (isArithmetic(node.op) && node.op !== "neg" && always.has(node) && lengthOf(node) <= LONGEST_PIVOT),
    )
    .sort((a, b) => lengthOf(a) - lengthOf(b))
    .slice(0, MOST_PIVOTS);
  return [...new Set(parts.flatMap((part) => [part, rewriter.apply("abs", part)]))];
}

/** The best formula that branches between members of `team`, on conditions nested up to `depth` deep. */
export function combine(
  rewriter: Rewriter,
  judge: Judge,
  team: readonly Candidate[],
  depth: number,
  isFinal: boolean,
): Candidate {
  const pivots = pivotsOf(rewriter, judge.given.root);
  const used = new Set<Candidate>();
  const build = (indices: readonly number[], levels: number): Expr => {
    const division = (levels > 0 ? pivots : [rewriter.graph.constant(0)])
      .map((pivot) => divide(judge, team, pivot, indices))
      .reduce((best, other) => (other.cost < best.cost - 1e-6 ? other : best));
    const { regimes, order } = division;
    if (regimes.length === 1) {
      used.add(regimes[0].form);
      return regimes[0].form.root;
    }
    const conditions = regimes.slice(1).map((_, k) => cutAfter(rewriter, division, k));
    return regimes
      .map(({ end }, k) => build(order.slice(regimes[k - 1]?.end ?? 0, end), levels - 1))
      .reduceRight((no, yes, k) => choose(rewriter, conditions[k], yes, no));
  };
  const root = rewriter.prune(build([...judge.sample.points.keys()], pivots.length > 0 ? depth : 0), isFinal);
  const moves = [...new Set([...used].flatMap((form) => form.moves))];
  return judge.score(
    root,
    used.size > 1 ? [...moves, { rule: "branch", before: judge.given.root, after: root }] : moves,
  );
}
