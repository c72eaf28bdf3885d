import type { RowResult } from "./summary.ts";

/** One bar of a chart, which sums up some rows of the results. */
export interface Comparison {
  readonly work: string;
  readonly against: string;
  /** The geometric mean of the rows' ratios. */
  readonly ratio: number;
  readonly least: number;
  readonly greatest: number;
}

/** The pattern picks rows by "suite/name". */
type Choice = readonly [work: string, against: string, rows: RegExp];

const PEERS = "the faster of two npm libraries";
const MATH = /^elementary\/(exp|expm1|log|log2|log10|log1p|a?sinh?|a?cosh?|a?tanh?|atan2|cbrt|pow|hypot)$/;

const TOPICS = {
  libraries: [
    ["Interval +, ×, ÷ and √", PEERS, /^interval-arith\/(add|mul|div|sqrt)$/],
    ["Interval exp, log, sin and cos", PEERS, /^interval-arith\/(exp|log|sin|cos)$/],
    ["A formula on intervals, one at a time", PEERS, /^formulas\/evaluate,/],
    ["A formula on arrays of intervals", PEERS, /^formulas\/evaluateMany,/],
    ["Graphing a curve", "function-plot", /^interval-systems\/graph/],
    ["Finding overlaps in genome tracks", "flatbush", /^interval-tree\/forEachOverlap, all of/],
    ["Indexing those tracks", "flatbush", /^interval-tree\/build, all of/],
    ["Changing and querying a tree", "@flatten-js/interval-tree", /^interval-tree\/mutable /],
    ["Floats of 128 and 1,024 bits", "decimal.js", /^big-float\//],
    ["Floats of 128 and 1,024 bits", "gmp-wasm", /^big-float\//],
  ],
  handwritten: [
    ["Sorting a million numbers", "Float64Array's sort", /^ordered-float\/sort, 1,000,000 (?!sorted)/],
    ["Finding their order", "a sort with a comparator", /^ordered-float\/argsort, 1,000,000 (?!sorted)/],
    [
      "logSumExp and softmax of a million",
      "a loop with Math.exp",
      /^logprob\/(logSumExp|softmax), 1,000,000$/,
    ],
    ["logSumExp of four", "a loop with Math.exp", /^logprob\/logSumExp, 4$/],
    [
      "Uniting sets of 100,000 ranges",
      "a merge of sorted pairs",
      /^interval-set\/union, 1e5 (integers|reals|evenly)/,
    ],
    ["Uniting sets of four ranges", "a merge of sorted pairs", /^interval-set\/union, 4 pieces/],
    ['Real libraries under "use fastmath"', "their untouched code", /^fastmath-libraries\//],
  ],
  exactness: [
    ["22 correctly rounded functions", "Math", MATH],
    ["A whole formula with small angles", "Math", /^elementary\/a great-circle/],
    ["exp, log, sin and cos of an array", "a loop over Math", /^elementary\/.* of a whole array/],
    ["An exact sum", "a plain loop", /^ieee-core\/exact sum/],
    ["An exact dot product", "a plain loop", /^ieee-core\/exact dot/],
  ],
} satisfies Record<string, readonly Choice[]>;

export type Topic = keyof typeof TOPICS;

/** A row's ratio is against its fastest peer, unless `against` names one of several. */
function ratioOf({ ratio, sides: [ours, ...peers] }: RowResult, against: string): number | [] {
  const named = peers.length > 1 ? peers.find(({ name }) => name === against) : undefined;
  return named ? named.nanoseconds.median / ours.nanoseconds.median : (ratio?.median ?? []);
}

/** The bars of one chart. Throws if the results lack the rows of one, so that a renamed row breaks the build. */
export function comparisonsOf(topic: Topic, rows: readonly RowResult[]): Comparison[] {
  return TOPICS[topic].map(([work, against, pattern]) => {
    const ratios = rows
      .filter(({ suite, name }) => pattern.test(`${suite}/${name}`))
      .flatMap((row) => ratioOf(row, against));
    if (ratios.length === 0) throw new Error(`No benchmark row matches ${pattern}`);
    const ratio = ratios.reduce((product, each) => product * each ** (1 / ratios.length), 1);
    return { work, against, ratio, least: Math.min(...ratios), greatest: Math.max(...ratios) };
  });
}
