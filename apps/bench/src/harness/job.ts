import { fork, type Serializable, spawnSync } from "node:child_process";
import type { Engine } from "../engines/run.ts";
import { decode } from "./message.ts";
import type { Context, Digest } from "./suite.ts";

/** How long a side works before the next one has its turn. */
export const TURN_MILLISECONDS = 15;

/** One side of a row, or one figure, for a process of its own. */
export type Job = { readonly suite: string; readonly context: Context } & (
  | { readonly row: number; readonly side: number; readonly milliseconds: number }
  | { readonly figure: number }
);

/** What timing a side gives. */
export interface Timing {
  /** The mean time of a `run`. */
  readonly nanoseconds: number;
  readonly digest: Digest;
}

/** A job's process. It answers its start, and then each message, with one message. */
export interface Worker {
  /** Sends `message`, if there is one, and waits for the answer. Rejects if the process ends instead. */
  ask<Answer>(message?: Serializable): Promise<Answer>;
  /** Keeps its main thread on the first core, where there is `taskset`. Its collector and compiler stay free. */
  pin(): void;
  /** Lets the process end, and waits until it has. */
  close(): Promise<void>;
}

/** Starts a job in a new process of the compiled `worker`. Call `ask()` at once for its first answer. */
export function startJob(worker: string, job: Job, engine: Engine, nodeFlags: readonly string[]): Worker {
  const child = fork(worker, [JSON.stringify(job)], {
    execArgv: ["--expose-gc", "--max-old-space-size=8192", ...nodeFlags],
    execPath: engine.path,
  });
  const ended = new Promise<Error>((resolve) => {
    child.on("error", resolve);
    child.on("exit", (code, signal) =>
      resolve(new Error(`its process ended with ${signal ?? `code ${code}`}`)),
    );
  });
  return {
    ask: <Answer>(message?: Serializable) =>
      new Promise<Answer>((resolve, reject) => {
        child.once("message", (answer) => resolve(decode(answer as string) as Answer));
        ended.then(reject);
        if (message !== undefined) child.send(message);
      }),
    pin() {
      spawnSync("taskset", ["--pid", "1", String(child.pid)]);
    },
    async close() {
      if (child.connected) child.disconnect();
      await ended;
    },
  };
}
