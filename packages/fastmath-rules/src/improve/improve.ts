import { interval } from "@ulpwise/interval-arith";
import { checkFunction, checkType } from "@ulpwise/tooling/checks";
import { DEFAULT_MATH_ULPS } from "../bound/math-ulps.ts";
import { relativeError, roundingError } from "../bound/search.ts";
import type { Expr } from "../expression/graph.ts";
import { print } from "../expression/print.ts";
import { checkOptions } from "../options.ts";
import { Judge, usesSeries } from "./candidate.ts";
import { choose } from "./choose.ts";
import { Facts } from "./facts.ts";
import { bitsOfError, mean } from "./measure/bits.ts";
import { Columns } from "./measure/columns.ts";
import { Drawer, type Side } from "./measure/draw.ts";
import { Oracle } from "./measure/oracle.ts";
import { drawSample, type Sample, trimSides } from "./measure/sample.ts";
import { type Problem, readProblem } from "./problem.ts";
import { Rewriter } from "./rewriter.ts";
import { search } from "./search.ts";
import type { ImproveOptions, ImproveProgress, ImproveResult, ProvedError } from "./types.ts";
import { isWorthwhile, type Proposal, summary, WORTHWHILE } from "./verdict.ts";

/** The two samples. A budget is in rough microseconds, counted and not timed. */
const FOR_REPORT = { seed: 1, count: 2000, budget: 600_000, overflows: 0 };
const FOR_SEARCH = { seed: 2, count: 640, budget: 500_000, overflows: 0.03 };
const FEWEST_POINTS = 40;
/** Probes times the size of the formula. */
const PROBE_WORK = 80_000;
/** The share of `errorBound`'s effort that each proved bound gets. */
const PROOF_EFFORT = 0.1;

const UNPROVED: ProvedError = { absolute: Infinity, relative: Infinity };

type Report = (phase: ImproveProgress["phase"], from: number, to: number) => (done: number) => void;

function noValue(): RangeError {
  return new RangeError(
    "improve: the expression has no finite value at any input that was tried: it is NaN, divides by zero or overflows. Check it and its ranges",
  );
}

function reportSample(
  oracle: Oracle,
  root: Expr,
  sides: readonly Side[],
  onProgress: (done: number) => void,
): Sample {
  const drawer = new Drawer(sides, FOR_REPORT.seed);
  const count = sides.every(([lo, hi]) => lo === hi) ? 1 : FOR_REPORT.count;
  const isEnough = ({ points }: Sample): boolean => points.length >= Math.min(count, FEWEST_POINTS);
  let sample = drawSample(oracle, root, { ...FOR_REPORT, count, draw: () => drawer.byBits(), onProgress });
  // Three doubles of any size are almost never the sides of a triangle, for one.
  if (!isEnough(sample))
    sample = drawSample(oracle, root, {
      ...FOR_REPORT,
      count,
      draw: () => drawer.moderate(),
      onProgress: () => onProgress(1),
    });
  if (isEnough(sample)) return sample;
  const { length } = sample.points;
  if (length === 0) throw noValue();
  throw new RangeError(
    `improve: the budget gave only ${length} inputs with a finite exact result, too few to measure on. Give narrower ranges, or a smaller expression`,
  );
}

/** The forms that the search recommends, best first. */
function proposalsFor(problem: Problem, oracle: Oracle, sides: readonly Side[], report: Report): Proposal[] {
  const { graph, root, variables } = problem;
  const drawer = new Drawer(sides, FOR_SEARCH.seed);
  const draw = (): readonly number[] => drawer.mixed();
  const sample = drawSample(oracle, root, { ...FOR_SEARCH, draw, onProgress: report("sampling", 0.15, 0.3) });
  if (sample.points.length === 0) throw noValue();
  const judge = new Judge(root, variables, sample);
  if (mean(judge.given.losses) < WORTHWHILE) return [];
  const ranges = new Map(variables.map((variable, i) => [variable, interval(...problem.sides[i])]));
  const rewriter = new Rewriter(graph, Facts.of(root, ranges));
  const found = search(rewriter, oracle, judge, report("searching", 0.3, 0.85));
  report("checking", 0.85, 1)(0);
  const probes = Array.from({ length: Math.min(6000, PROBE_WORK / root.size) }, draw);
  const { choices, given } = choose(rewriter, oracle, judge, found, probes);
  return choices.map((form) => ({ form, given }));
}

function prove({ variables, sides }: Problem, root: Expr): ProvedError {
  const ranges = new Map(variables.map(({ text }, i) => [text, sides[i]]));
  const model = {
    caller: "improve",
    ranges,
    realInputs: false,
    ulps: DEFAULT_MATH_ULPS,
    effort: PROOF_EFFORT,
  };
  const absolute = roundingError(root, model);
  return absolute === Infinity ? UNPROVED : { absolute, relative: relativeError(root, model) };
}

/**
 * Rewrites a JavaScript formula so that it loses fewer digits to rounding. The result is the same function of real
 * numbers, wherever the formula has a real value, and may branch between forms. A formula that is already accurate,
 * or that the search cannot mend, comes back unchanged. It takes up to a few seconds, and gives the same result on
 * every run and engine.
 *
 * The formula is made of numbers, variables, `+ - * / % **`, `Math`'s constants and functions, and `c ? a : b`.
 *
 * @throws SyntaxError if `expression` is anything else.
 * @throws RangeError if it has no finite value in the ranges, or more than 500 numbers, variables and operations.
 * @example
 * ```ts
 * const { code, before, after } = improve("Math.sqrt(x + 1) - Math.sqrt(x)");
 * code; // => "1 / (Math.sqrt(x + 1) + Math.sqrt(x))"
 * before.meanBits > 25; // => true
 * after.meanBits < 1; // => true
 * ```
 */
export function improve(expression: string, options: ImproveOptions = {}): ImproveResult {
  checkOptions("improve", options, ["ranges", "onProgress", "keepPoints"]);
  const { ranges = {}, onProgress = () => {}, keepPoints = false } = options;
  checkFunction("improve", "onProgress", onProgress);
  checkType("improve", "keepPoints", keepPoints, "boolean");
  const problem = readProblem(expression, ranges);
  const { root, variables } = problem;
  const report: Report = (phase, from, to) => (done) =>
    onProgress({ phase, done: from + done * (to - from) });

  const sides = trimSides(root, variables, problem.sides);
  if (!sides) throw noValue();
  const oracle = new Oracle(variables);
  const { points, exact } = reportSample(oracle, root, sides, report("sampling", 0, 0.15));
  const columns = new Columns(variables, points);
  const bitsOf = (node: Expr): Float64Array =>
    columns.of(node).map((value, i) => bitsOfError(value, exact[i]));
  const before = bitsOf(root);
  const best = proposalsFor(problem, oracle, sides, report).find((proposal) =>
    isWorthwhile(proposal, summary(before), summary(bitsOf(proposal.form.root))),
  )?.form;
  const after = best ? bitsOf(best.root) : before;
  const moves = best?.moves ?? [];

  const provedBefore = prove(problem, root);
  let provedAfter = provedBefore;
  if (best) provedAfter = usesSeries(moves) ? UNPROVED : prove(problem, best.root);
  report("checking", 0.85, 1)(1);
  return {
    code: best ? print(best.root) : expression,
    steps: moves.map((move) => ({ rule: move.rule, before: print(move.before), after: print(move.after) })),
    before: summary(before),
    after: summary(after),
    proved: { before: { ...provedBefore }, after: { ...provedAfter } },
    ...(keepPoints && {
      points: points.map((point, i) => ({
        inputs: Object.fromEntries(variables.map(({ text }, axis) => [text, point[axis]])),
        exact: exact[i],
        beforeBits: before[i],
        afterBits: after[i],
      })),
    }),
  };
}
