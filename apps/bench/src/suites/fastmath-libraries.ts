import { seededRandom } from "@ulpwise/tooling/doubles";
import { type Suite, workload } from "../harness/suite.ts";
import { FUNCTIONS } from "./fastmath-libraries/functions.ts";
import { loadLibrary } from "./fastmath-libraries/library.ts";
import { sidesOf } from "./fastmath-rules/sides.ts";

export default {
  rows: () =>
    FUNCTIONS.map(({ name, file, calls, prepare }) => ({
      name: `${file.split("/")[0]}: ${name}`,
      operations: calls,
      ...sidesOf(async (rewritten) => {
        const call = prepare(await loadLibrary(file, rewritten), seededRandom());
        const output = new Float64Array(calls);
        const run = (): Float64Array => {
          for (let i = 0; i < calls; i++) output[i] = call(i);
          return output;
        };
        return workload(run, (result) => [...result]);
      }),
      target: 0.97,
      group: { name: '"use fastmath" on libraries from npm', target: 1 },
    })),
} satisfies Suite;
