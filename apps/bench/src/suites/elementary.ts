import { type Random, seededRandom } from "@ulpwise/tooling/doubles";
import { type Row, type Side, type Suite, workload } from "../harness/suite.ts";

type Elementary = typeof import("@ulpwise/ieee-core/elementary");
type Binary = (x: number, y: number) => number;
type Source = (random: Random) => number;

interface Case {
  readonly name: string;
  readonly ours: () => Promise<Binary>;
  readonly peer: readonly [name: string, call: Binary];
  readonly x: Source;
  readonly y?: Source;
  readonly goal?: Pick<Row, "target" | "group">;
}

const between =
  (from: number, to: number): Source =>
  (random) =>
    from + random() * (to - from);
const wholeBetween =
  (from: number, to: number): Source =>
  (random) =>
    Math.round(between(from, to)(random));

const elementary = (): Promise<Elementary> => import("@ulpwise/ieee-core/elementary");

// A function of the drop-in `Math`, beside the engine's.
function twin(name: keyof Elementary & keyof Math, from: number, to: number): Case {
  return {
    name,
    ours: async () => (await import("@ulpwise/ieee-core/math")).Math[name],
    peer: [`Math.${name}`, Math[name]],
    x: between(from, to),
    goal: { target: 0.6, group: { name: "the 22 functions of the drop-in Math", target: 1 } },
  };
}

// One that `Math` lacks, beside the formula that stands in for it.
function formula(name: keyof Elementary, text: string, call: Binary, x: Source, y?: Source): Case {
  const ours = async (): Promise<Binary> => (await elementary())[name] as Binary;
  return { name, ours, peer: [text, call], x, y, goal: { target: 1 / 4 } };
}

// Several calls in one function, so that the engine cannot inline them all.
const haversine =
  (math: Math): Binary =>
  (from, to) => {
    const across = math.cos(from) * math.cos(to) * math.pow(math.sin((from + to) / 2), 2);
    return 2 * math.asin(math.sqrt(math.pow(math.sin((to - from) / 2), 2) + across));
  };

const CASES: readonly Case[] = [
  twin("exp", -20, 20),
  twin("log", 0, 100),
  twin("sin", -10, 10),
  twin("cos", -10, 10),
  // `Math` needs no reduction here.
  { ...twin("sin", -0.7, 0.7), name: "sin, below π/4", goal: { target: 1 / 1.5 } },
  { ...twin("cos", -0.7, 0.7), name: "cos, below π/4", goal: { target: 1 / 1.5 } },
  { ...twin("sin", 1e20, 1e300), name: "sin, huge arguments", goal: { target: 1 / 1.5 } },
  {
    ...twin("exp", -20, 20),
    name: "exp, rounded up",
    async ours() {
      const { expRounded } = await elementary();
      return (x) => expRounded(x, "up");
    },
    goal: undefined,
  },
  ...(["expm1", "sinh", "cosh", "tanh"] as const).map((name) => twin(name, -5, 5)),
  ...(["log2", "log10", "log1p", "cbrt"] as const).map((name) => twin(name, 0, 100)),
  ...(["tan", "atan", "asinh"] as const).map((name) => twin(name, -10, 10)),
  ...(["asin", "acos", "atanh"] as const).map((name) => twin(name, -1, 1)),
  twin("acosh", 1, 20),
  { ...twin("pow", 0, 10), y: between(-10, 10) },
  { ...twin("atan2", -10, 10), y: between(-10, 10) },
  { ...twin("hypot", -10, 10), y: between(-10, 10) },
  { ...twin("log", 0.995, 1.005), name: "log, beside 1", goal: undefined },
  { ...twin("pow", 0, 10), name: "pow, squares", y: () => 2, goal: undefined },
  {
    name: "a great-circle distance, in seven calls",
    ours: async () => haversine((await import("@ulpwise/ieee-core/math")).Math),
    peer: ["Math", haversine(Math)],
    x: between(-1.2, 1.2),
    y: between(-1.2, 1.2),
  },
  formula("exp2", "2 ** x", (x) => 2 ** x, between(-20, 20)),
  formula("exp10", "10 ** x", (x) => 10 ** x, between(-20, 20)),
  formula("pown", "x ** n", (x, n) => x ** n, between(-10, 10), wholeBetween(-20, 20)),
  formula("rootn", "x ** (1 / n)", (x, n) => x ** (1 / n), between(0, 100), wholeBetween(2, 20)),
  formula("sec", "1 / Math.cos", (x) => 1 / Math.cos(x), between(-10, 10)),
  formula("csc", "1 / Math.sin", (x) => 1 / Math.sin(x), between(-10, 10)),
  formula("cot", "1 / Math.tan", (x) => 1 / Math.tan(x), between(-10, 10)),
  formula("acot", "Math.atan2(1, x)", (x) => Math.atan2(1, x), between(-10, 10)),
  formula("sech", "1 / Math.cosh", (x) => 1 / Math.cosh(x), between(-5, 5)),
  formula("csch", "1 / Math.sinh", (x) => 1 / Math.sinh(x), between(-5, 5)),
  formula("coth", "1 / Math.tanh", (x) => 1 / Math.tanh(x), between(-5, 5)),
  formula("acoth", "Math.atanh(1 / x)", (x) => Math.atanh(1 / x), between(1, 20)),
];

function row({ name, ours, peer, x, y = () => 0, goal }: Case, count: number): Row {
  const side = (sideName: string, load: () => Promise<Binary>): Side => ({
    name: sideName,
    async setup() {
      const call = await load();
      const random = seededRandom();
      const [xs, ys] = [x, y].map((source) => Float64Array.from({ length: count }, () => source(random)));
      const output = new Float64Array(count);
      const run = (): Float64Array => {
        for (let i = 0; i < count; i++) output[i] = call(xs[i], ys[i]);
        return output;
      };
      return workload(run, (result) => [...result.subarray(0, 1000)]);
    },
  });
  return {
    name,
    operations: count,
    ...goal,
    // The peers are not correctly rounded, and a formula's inner rounding can be magnified.
    tolerance: 1e-12,
    ours: side("ulpwise", ours),
    peers: [side(peer[0], async () => peer[1])],
  };
}

function batchRow(name: "exp" | "log" | "sin" | "cos", from: number, to: number, count: number): Row {
  type Loop = (values: Float64Array, out: Float64Array) => Float64Array;
  const side = (sideName: string, load: () => Promise<Loop>): Side => ({
    name: sideName,
    async setup() {
      const loop = await load();
      const random = seededRandom();
      const values = Float64Array.from({ length: count }, () => between(from, to)(random));
      const out = new Float64Array(count);
      return workload(
        () => loop(values, out),
        (result) => [...result.subarray(0, 1000)],
      );
    },
  });
  const call = Math[name];
  const plainLoop: Loop = (values, out) => {
    for (let i = 0; i < values.length; i++) out[i] = call(values[i]);
    return out;
  };
  return {
    name: `${name} of a whole array`,
    operations: count,
    target: 2,
    tolerance: 1e-12,
    ours: side("ulpwise", async () => (await import("@ulpwise/ieee-core/batch"))[name]),
    peers: [side(`a loop over Math.${name}`, async () => plainLoop)],
  };
}

// Enough arguments that the rare slow path is paid for, and that no branch predictor learns them.
export default {
  rows: ({ quick }) => {
    const count = quick ? 100 : 100_000;
    return [
      ...CASES.map((each) => row(each, count)),
      batchRow("exp", -20, 20, count),
      batchRow("log", 0, 100, count),
      batchRow("sin", -10, 10, count),
      batchRow("cos", -10, 10, count),
    ];
  },
} satisfies Suite;
