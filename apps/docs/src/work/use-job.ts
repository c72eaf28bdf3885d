import { onBeforeUnmount, onMounted, shallowReactive, watch } from "vue";
import type { Problem, Reply } from "./protocol.ts";

/** A computation that follows a form. */
export interface Job<Result = unknown> {
  state: "working" | "done" | "failed" | "stopped";
  /** The latest result. Unless the state is "done", it belongs to earlier input. */
  result?: Result;
  problem?: Problem;
  progress?: string;
  start(): void;
  stop(): void;
}

const TYPING_PAUSE_MILLISECONDS = 120;

/** Sends the reactive `input` to a worker whenever it changes. A busy worker is ended, not waited for. */
export function useJob<Result>(createWorker: () => Worker, input: object): Job<Result> {
  let worker: Worker | undefined;
  let isWorkerBusy = false;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const job = shallowReactive<Job<Result>>({ state: "working", start, stop });

  function discardWorker(): void {
    if (worker) worker.onmessage = null;
    worker?.terminate();
    worker = undefined;
    isWorkerBusy = false;
  }

  function abandon(state: Job["state"]): void {
    clearTimeout(timer);
    if (isWorkerBusy) discardWorker();
    Object.assign(job, { state, progress: undefined });
  }

  function receive(reply: Reply<Result>): void {
    if (!("progress" in reply)) {
      isWorkerBusy = false;
      Object.assign(job, { state: "result" in reply ? "done" : "failed", problem: undefined });
    }
    Object.assign(job, reply);
  }

  function start(): void {
    abandon("working");
    worker ??= createWorker();
    worker.onmessage = ({ data }) => receive(data);
    worker.onerror = () => {
      discardWorker();
      receive({ problem: { message: "The computation could not be loaded or ran out of memory." } });
    };
    isWorkerBusy = true;
    // A reactive object is a proxy, which cannot be sent.
    worker.postMessage(JSON.parse(JSON.stringify(input)));
  }

  function stop(): void {
    abandon("stopped");
    job.problem = undefined;
  }

  watch(input, () => {
    abandon("working");
    timer = setTimeout(start, TYPING_PAUSE_MILLISECONDS);
  });
  onMounted(start);
  onBeforeUnmount(() => {
    clearTimeout(timer);
    discardWorker();
  });
  return job;
}
