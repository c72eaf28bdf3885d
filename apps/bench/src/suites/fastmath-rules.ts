import { readFileSync } from "node:fs";
import { seededRandom } from "@ulpwise/tooling/doubles";
import { type Row, type Suite, workload } from "../harness/suite.ts";
import { errorOf, GREATEST_ERROR, sidesOf } from "./fastmath-rules/sides.ts";

const TITLES = {
  nBody: "n-body",
  lennardJones: "Lennard-Jones",
  bezier: "Bézier curve",
  easing: "easing curves",
  gaussianMixture: "Gaussian mixture",
  distances: "distances",
  polynomial: "polynomial",
  standardise: "standard scores",
};
type Kernel = keyof typeof TITLES;
const KERNELS = Object.keys(TITLES) as Kernel[];

/** Calls per run, each on arrays of its own, so that V8 cannot specialise a kernel to one pair. */
const CALLS = 16;

/** The numbers in a kernel's input, and the results (for n-body, the pairs) that one run works out. */
function sizeOf(kernel: Kernel, quick: boolean): { length: number; operations: number } {
  const length = quick ? 32 : kernel === "nBody" ? 256 : 1024;
  const results = kernel === "nBody" ? (length / 4) ** 2 : kernel === "distances" ? length / 2 - 1 : length;
  return { length, operations: CALLS * results };
}

async function load(kernel: Kernel, length: number, rewritten: boolean): Promise<() => Float64Array[]> {
  const source = readFileSync(new URL("./fastmath-rules/kernels.js", import.meta.url), "utf8");
  // Both sides run the transform, so that their processes differ in nothing but the code that is timed.
  const { code } = (await import("@ulpwise/fastmath-rules")).transform(source, { filename: "kernels.js" });
  const run = (await import(`data:text/javascript,${encodeURIComponent(rewritten ? code : source)}`))[kernel];
  const random = seededRandom();
  const inputs = Array.from({ length: CALLS }, () => Float64Array.from({ length }, random));
  const outputs = inputs.map(() => new Float64Array(length));
  return () => {
    for (let i = 0; i < CALLS; i++) run(inputs[i], outputs[i]);
    return outputs;
  };
}

function flatten(outputs: readonly Float64Array[]): number[] {
  return outputs.flatMap((output) => [...output]);
}

function kernelRow(kernel: Kernel, quick: boolean): Row {
  const { length, operations } = sizeOf(kernel, quick);
  return {
    name: TITLES[kernel],
    operations,
    ...sidesOf(async (rewritten) => workload(await load(kernel, length, rewritten), flatten)),
    target: 1,
    group: { name: '"use fastmath" kernels', target: 3 },
  };
}

export default {
  rows: ({ quick }) => KERNELS.map((kernel) => kernelRow(kernel, quick)),
  figures: ({ quick }) =>
    KERNELS.map((kernel) => ({
      table: 'What "use fastmath" changes, in units of 2^-52 times the largest output',
      name: TITLES[kernel],
      limits: { "largest difference": GREATEST_ERROR },
      async measure() {
        const outputOf = async (rewritten: boolean) =>
          flatten((await load(kernel, sizeOf(kernel, quick).length, rewritten))());
        return { "largest difference": errorOf(await outputOf(true), await outputOf(false)) };
      },
    })),
} satisfies Suite;
