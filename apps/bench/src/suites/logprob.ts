import { seededRandom } from "@ulpwise/tooling/doubles";
import { type Figure, type Row, type Side, type Suite, workload } from "../harness/suite.ts";
import * as twoPass from "./logprob/two-pass.ts";

type Library = typeof twoPass;

/** Builds the inputs for about `size` elements, and returns one call on them. */
type Task = (library: Library, size: number) => () => number | Float64Array;

const LEAST_ELEMENTS = 20_000;
const STEPS = 64;

function logWeights(length: number, seed?: number): Float64Array {
  const random = seededRandom(seed);
  return Float64Array.from({ length }, () => -30 * random());
}

const TASKS = {
  logSumExp: (library, size) => {
    const values = logWeights(size);
    return () => library.logSumExp(values);
  },
  softmax: (library, size) => {
    const [values, out] = [logWeights(size), new Float64Array(size)];
    return () => library.softmax(values, out);
  },
  logMatVec: (library, size) => {
    const n = Math.sqrt(size);
    const [matrix, vector, out] = [logWeights(size), logWeights(n, 1), new Float64Array(n)];
    return () => library.logMatVec(matrix, vector, out);
  },
  logVecMat: (library, size) => {
    const n = Math.sqrt(size);
    const [matrix, vector, out] = [logWeights(size), logWeights(n, 1), new Float64Array(n)];
    return () => library.logVecMat(vector, matrix, out);
  },
  maxVecMat: (library, size) => {
    const n = Math.sqrt(size);
    // Each step has another vector, as in a real run, so that the processor cannot learn the branches.
    const vectors = Array.from({ length: STEPS }, (_, i) => logWeights(n, i + 1));
    const [matrix, out, from] = [logWeights(size), new Float64Array(n), new Uint32Array(n)];
    return () =>
      vectors.reduce((total, vector) => total + library.maxVecMat(vector, matrix, out, from)[0] + from[0], 0);
  },
  logAddExp: ({ logAddExp }, size) => {
    const [values, out] = [logWeights(size + 1), new Float64Array(size)];
    return () => {
      for (let i = 0; i < size; i++) out[i] = logAddExp(values[i], values[i + 1]);
      return out;
    };
  },
  fastExp: ({ fastExp }, size) => {
    const [values, out] = [logWeights(size), new Float64Array(size)];
    return () => {
      for (let i = 0; i < size; i++) out[i] = fastExp(values[i]);
      return out;
    };
  },
} satisfies Record<string, Task>;

type Name = keyof typeof TASKS;
type Implementation = "ulpwise" | "ulpwise without WebAssembly" | "a loop with Math.exp" | "a plain loop";

const sampled = (result: number | Float64Array): number[] =>
  typeof result === "number" ? [result] : [...result.filter((_, i) => i % 997 === 0)];

function row(task: Name, fullSize: number, quick: boolean, ours: Implementation, peer: Implementation): Row {
  const size = quick ? Math.min(fullSize, 2500) : fullSize;
  const calls = quick ? 1 : Math.ceil(LEAST_ELEMENTS / size);
  const side = (name: Implementation): Side => ({
    name,
    withoutWasm: name === "ulpwise without WebAssembly",
    async setup() {
      const call = TASKS[task](name.startsWith("ulpwise") ? await import("@ulpwise/logprob") : twoPass, size);
      const run = (): number | Float64Array => {
        let result = call();
        for (let i = 1; i < calls; i++) result = call();
        return result;
      };
      return workload(run, sampled);
    },
  });
  const shape = task.includes("Mat")
    ? `${Math.sqrt(fullSize)} × ${Math.sqrt(fullSize)}`
    : fullSize.toLocaleString("en");
  const isFallback = peer.startsWith("ulpwise");
  return {
    name: `${task}, ${shape}${isFallback ? ", SIMD against the fallback" : ours === "ulpwise" ? "" : ", the fallback"}`,
    operations: size * calls,
    // The two paths of the package must agree exactly.
    tolerance: isFallback ? 0 : task === "fastExp" ? 4e-9 : 1e-11,
    ours: side(ours),
    peers: [side(peer)],
  };
}

function viterbiRow(quick: boolean): Row {
  const steps = row("maxVecMat", 64 * 64, quick, "ulpwise", "a plain loop");
  return { ...steps, operations: STEPS * steps.operations, target: 2 };
}

// The exact answer for n copies of a value is that value plus log n.
const accuracy = (n: number): Figure => ({
  table: "Error of logSumExp, in ulps",
  name: `0, then ${n.toLocaleString("en")} copies of -10`,
  limits: { ulpwise: 2 },
  async measure() {
    const { logSumExp } = await import("@ulpwise/logprob");
    const { ulpDistance } = await import("@ulpwise/ieee-core");
    const { oracle, oracleAt } = await import("@ulpwise/tooling/mpfr");
    const exact = oracle("log1p", [oracleAt(200, "mul", [n, oracleAt(200, "exp", [-10])])]);
    const values = new Float64Array(n + 1).fill(-10, 1);
    const error = (result: number): number => Math.abs(ulpDistance(result, exact));
    return { ulpwise: error(logSumExp(values)), "a loop with Math.exp": error(twoPass.logSumExp(values)) };
  },
});

export default {
  rows: ({ quick }) => {
    const againstLoop = (task: Name, size: number): Row =>
      row(task, size, quick, "ulpwise", "a loop with Math.exp");
    const kernels = ["logSumExp", "softmax", "logMatVec"] as const;
    return [
      ...kernels.map((task) => ({ ...againstLoop(task, 1e6), target: 3.5 })),
      ...kernels.map((task) => row(task, 1e6, quick, "ulpwise", "ulpwise without WebAssembly")),
      row("logSumExp", 1e6, quick, "ulpwise without WebAssembly", "a loop with Math.exp"),
      ...[4, 16, 64, 1024].map((size) => againstLoop("logSumExp", size)),
      againstLoop("softmax", 64),
      againstLoop("logMatVec", 4 * 4),
      againstLoop("logMatVec", 64 * 64),
      againstLoop("logVecMat", 64 * 64),
      viterbiRow(quick),
      againstLoop("logAddExp", 10_000),
      againstLoop("fastExp", 10_000),
    ];
  },
  figures: ({ quick }) => [accuracy(quick ? 1000 : 1e6)],
} satisfies Suite;
