// Runs in the browser: one use of each package, on inputs long enough to take the SIMD paths.
import { optimize } from "@ulpwise/fastmath-rules";
import { sum } from "@ulpwise/ieee-core";
import { exp } from "@ulpwise/ieee-core/batch";
import { sin } from "@ulpwise/ieee-core/elementary";
import { bigints, INFINITY } from "@ulpwise/infinitable";
import { interval } from "@ulpwise/interval-arith";
import { mul } from "@ulpwise/interval-arith/batch";
import { compile } from "@ulpwise/interval-arith/expr";
import { roots } from "@ulpwise/interval-arith/solve";
import { integers } from "@ulpwise/interval-set";
import { IntervalTree } from "@ulpwise/interval-tree";
import { logSumExp, softmax } from "@ulpwise/logprob";
import { argsort } from "@ulpwise/ordered-float";
import { UnitInterval } from "@ulpwise/unit-interval";

const values = Float64Array.from({ length: 4000 }, (_, i) => 30 * sin(i));
const ends = values.map((x) => x + 0.1);
const pairs = Float64Array.from(values, (_, i) => (i % 2 === 0 ? values : ends)[i >> 1]);

export const uses = {
  "fastmath-rules": () => optimize("x ** 3 / 7", { ranges: { x: [1, 2] }, maxError: 1e-14 }).code,
  "ieee-core": () => [sum(values), ...exp(values)],
  infinitable: () => String(bigints.min(INFINITY, 5n)),
  "interval-arith": () => [
    [...mul(pairs, pairs)],
    [...compile("x^3 - x/7").evaluateMany({ x: pairs })],
    String(roots("x^2 - 2", interval(0, 2))[0].interval),
  ],
  "interval-set": () => String(integers.parse("[1, 2] ∪ [3, 4]")),
  "interval-tree": () => [...IntervalTree.fromArrays(values, ends).countMany(values, ends)],
  logprob: () => [logSumExp(values), ...softmax(values)],
  "ordered-float": () => [...argsort(values)],
  "unit-interval": () => UnitInterval.parse("12.5%"),
};
