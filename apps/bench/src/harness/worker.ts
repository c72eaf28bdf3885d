import { once } from "node:events";
import { do_not_optimize, measure } from "mitata";
import { loadSuite, sidesOf } from "./catalog.ts";
import { type Job, type Timing, TURN_MILLISECONDS } from "./job.ts";
import { encode } from "./message.ts";
import type { Side } from "./suite.ts";

// As a multiple of the timed work. Until the heap stops growing, its page faults make allocation 5 times slower.
const WARM_UPS = 4;

/** Answers the parent, and waits for its next message. */
async function answer(message: unknown): Promise<number> {
  process.send?.(encode(message));
  return (await once(process, "message"))[0];
}

async function time(side: Side, milliseconds: number): Promise<Timing> {
  if (side.withoutWasm) Reflect.deleteProperty(globalThis, "WebAssembly");
  const work = await side.setup();
  globalThis.gc?.();
  let result: unknown;
  let repeats = 1;
  const turn = (): void => {
    for (let i = 0; i < repeats; i++) {
      result = work.run();
      do_not_optimize(result);
    }
  };

  const meanRunOver = (duration: number): number => {
    const start = performance.now();
    let runs = 0;
    do {
      turn();
      runs++;
    } while (performance.now() - start < duration);
    return (performance.now() - start) / runs;
  };
  const cold = meanRunOver(WARM_UPS * milliseconds);
  const warm = cold < milliseconds ? meanRunOver(TURN_MILLISECONDS) : cold;
  if (milliseconds > 0) repeats = Math.ceil(TURN_MILLISECONDS / warm);

  const turns = await answer(warm);
  // A turn is one sample. mitata awaits `params` before each, outside the timing, and before one extra call.
  const waitForTurn = { params: [() => answer("waiting")] };
  const sampling = { min_samples: turns, max_samples: turns, warmup_samples: 0, gc: false };
  const { avg } = await measure(turn, { ...sampling, ...waitForTurn });
  return { nanoseconds: avg / repeats, digest: work.digest(result) };
}

process.on("disconnect", () => process.exit());
const job: Job = JSON.parse(process.argv[2]);
const { rows, figures } = await loadSuite(job.suite, job.context);
await answer(
  "figure" in job
    ? await figures[job.figure].measure()
    : await time(sidesOf(rows[job.row])[job.side], job.milliseconds),
);
