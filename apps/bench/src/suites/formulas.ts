import { createRequire } from "node:module";
import { seededRandom } from "@ulpwise/tooling/doubles";
import { type Digest, type Row, type Side, type Suite, workload } from "../harness/suite.ts";

interface Bounds {
  readonly lo: number;
  readonly hi: number;
}
type Box = Record<"x" | "y", Bounds>;

/** Each has about 15 operations, in a syntax that all three libraries read. */
const FORMULAS: Readonly<Record<string, string>> = {
  polynomial: "(4 - 2.1*x^2 + x^4/3)*x^2 + x*y + (4*y^2 - 4)*y^2",
  rational: "(x^3 - 3*x*y + y)/(1 + x^2 + y^2) + sqrt(x^2 + 2*y^2)",
  "with sin, cos and exp": "sin(x + y) + (x - y)^2 - 1.5*x + 2.5*cos(y) + exp(x/4)",
};

/** Small boxes in [-3, 3]², as a solver or a plotter asks for. */
function boxesOf(count: number): Box[] {
  const random = seededRandom();
  const side = (): Bounds => {
    const lo = 6 * random() - 3;
    return { lo, hi: lo + random() / 8 };
  };
  return Array.from({ length: count }, () => ({ x: side(), y: side() }));
}

const sumsOf = (bounds: Float64Array): Digest =>
  [0, 1].map((end) => bounds.reduce((sum, bound, at) => (at % 2 === end ? sum + bound : sum), 0));

const EVALUATORS: Readonly<Record<string, (source: string) => Promise<(box: Box) => Bounds>>> = {
  async ulpwise(source) {
    const { compile } = await import("@ulpwise/interval-arith/expr");
    return compile(source).evaluate;
  },
  async "compute-engine"(source) {
    const { ComputeEngine, compile } = await import("@cortex-js/compute-engine");
    const latex = source.replace(/(sqrt)\(([^)]*)\)/g, "\\$1{$2}").replace(/sin|cos|exp/g, "\\$&");
    const { run } = compile(new ComputeEngine().parse(latex), { to: "interval-js" });
    const evaluate = run as unknown as (box: Box) => { value: Bounds };
    return (box) => evaluate(box).value;
  },
  async "interval-arithmetic-eval"(source) {
    const formula = createRequire(import.meta.url)("interval-arithmetic-eval")(source);
    return (box) => formula.eval(box);
  },
};

function boxByBox(name: string, source: string, count: number): Side {
  return {
    name,
    async setup() {
      const evaluate = await EVALUATORS[name](source);
      const boxes = boxesOf(count);
      const out = new Float64Array(2 * count);
      return workload(() => {
        for (let i = 0; i < count; i++) {
          const { lo, hi } = evaluate(boxes[i]);
          out[2 * i] = lo;
          out[2 * i + 1] = hi;
        }
        return out;
      }, sumsOf);
    },
  };
}

function allAtOnce(source: string, count: number): Side {
  return {
    name: "ulpwise",
    async setup() {
      const { compile } = await import("@ulpwise/interval-arith/expr");
      const { evaluateMany } = compile(source);
      const boxes = boxesOf(count);
      const [x, y] = (["x", "y"] as const).map((name) =>
        Float64Array.from(boxes.flatMap((box) => [box[name].lo, box[name].hi])),
      );
      const out = new Float64Array(2 * count);
      return workload(() => evaluateMany({ x, y }, out), sumsOf);
    },
  };
}

export default {
  rows: ({ quick }) => {
    const count = quick ? 64 : 2000;
    return Object.entries(FORMULAS).flatMap(([kind, source]) => {
      const row = (method: string, target: number, ours: Side): Row => ({
        name: `${method}, ${kind}`,
        operations: count,
        target,
        tolerance: 1e-9,
        ours,
        peers: ["compute-engine", "interval-arithmetic-eval"].map((name) => boxByBox(name, source, count)),
      });
      return [
        row("evaluate", 8, boxByBox("ulpwise", source, count)),
        row("evaluateMany", 25, allAtOnce(source, count)),
      ];
    });
  },
} satisfies Suite;
