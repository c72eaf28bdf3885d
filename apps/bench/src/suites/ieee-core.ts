import { createRequire } from "node:module";
import { seededRandom } from "@ulpwise/tooling/doubles";
import { type Row, type Side, type Suite, workload } from "../harness/suite.ts";

type Core = typeof import("@ulpwise/ieee-core");
type Elementwise = (a: number, b: number) => number;
type Reduction = (a: Float64Array, b: Float64Array) => number;

const loadNextafter = (): Elementwise => createRequire(import.meta.url)("nextafter");

/** Both signs, over twelve orders of magnitude. */
function inputs(count: number): [Float64Array, Float64Array] {
  const random = seededRandom();
  const draw = (): number => (random() - 0.5) * 2 ** Math.floor(40 * random() - 20);
  return [Float64Array.from({ length: count }, draw), Float64Array.from({ length: count }, draw)];
}

function elementwise(name: string, count: number, load: () => Elementwise | Promise<Elementwise>): Side {
  return {
    name,
    async setup() {
      const operation = await load();
      const [a, b] = inputs(count);
      const output = new Float64Array(count);
      return workload(
        () => apply(operation, a, b, output),
        (result) => [...result],
      );
    },
  };
}

function apply(operation: Elementwise, a: Float64Array, b: Float64Array, output: Float64Array): Float64Array {
  for (let i = 0; i < output.length; i++) output[i] = operation(a[i], b[i]);
  return output;
}

function reduction(name: string, count: number, load: () => Reduction | Promise<Reduction>): Side {
  return {
    name,
    async setup() {
      const reduce = await load();
      const [a, b] = inputs(count);
      return workload(
        () => reduce(a, b),
        (total) => total,
      );
    },
  };
}

function plainSum(a: Float64Array): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i];
  return total;
}

function plainDot(a: Float64Array, b: Float64Array): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] * b[i];
  return total;
}

export default {
  rows: ({ quick }) => {
    const count = quick ? 100 : 20_000;
    const ours =
      <T>(choose: (core: Core) => T) =>
      async (): Promise<T> =>
        choose(await import("@ulpwise/ieee-core"));
    // What users do without directed rounding: always step, and so lose an ulp about half the time.
    const directed = (name: "addUp" | "mulUp" | "divUp", nearest: Elementwise): Row => ({
      name: `${name}, beside stepping every result`,
      operations: count,
      ours: elementwise(
        "ulpwise",
        count,
        ours((core) => core[name]),
      ),
      peers: [
        elementwise("nextafter", count, () => {
          const nextafter = loadNextafter();
          return (a, b) => nextafter(nearest(a, b), Infinity);
        }),
      ],
      tolerance: 2 * Number.EPSILON,
    });
    const exact = (name: "sum" | "dot", plain: Reduction, target: number): Row => ({
      name: `exact ${name}, beside an inexact loop`,
      operations: 5 * count,
      target,
      ours: reduction(
        "ulpwise",
        5 * count,
        ours((core) => core[name]),
      ),
      peers: [reduction("plain loop", 5 * count, () => plain)],
      tolerance: 1e-9,
    });
    return [
      {
        name: "nextUp",
        operations: count,
        target: 5,
        ours: elementwise(
          "ulpwise",
          count,
          ours((core) => core.nextUp),
        ),
        peers: [
          elementwise("nextafter", count, () => {
            const nextafter = loadNextafter();
            return (x) => nextafter(x, Infinity);
          }),
        ],
      },
      directed("addUp", (a, b) => a + b),
      directed("mulUp", (a, b) => a * b),
      directed("divUp", (a, b) => a / b),
      exact("sum", plainSum, 0.5),
      exact("dot", plainDot, 0.2),
    ];
  },
} satisfies Suite;
