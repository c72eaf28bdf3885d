import { inspect } from "node:util";
import type { Engine } from "../engines/run.ts";
import { sidesOf } from "./catalog.ts";
import { compileWorker } from "./compile-worker.ts";
import { type Job, startJob, type Timing, TURN_MILLISECONDS } from "./job.ts";
import type { FigureResult, RowResult } from "./results.ts";
import { digestsAgree, spreadOf } from "./statistics.ts";
import type { Context, Digest, Figure, Row } from "./suite.ts";

/** How to measure. */
export interface Plan {
  readonly context: Context;
  /** Processes per side, since V8 compiles the same code differently from one to the next. */
  readonly rounds: number;
  /** Timed work per process. */
  readonly milliseconds: number;
  /** What the sides run on. */
  readonly engine: Engine;
  readonly nodeFlags: readonly string[];
}

let compiling: Promise<string> | undefined;
const workerPath = (): Promise<string> => (compiling ??= compileWorker());

// A shared core's speed can halve from one moment to the next. Short turns on one core give every side the same mix.
async function timeInTurns(jobs: Job[], { milliseconds, engine, nodeFlags }: Plan): Promise<Timing[]> {
  const path = await workerPath();
  const workers = jobs.map((job) => startJob(path, job, engine, nodeFlags));
  try {
    const runs = await Promise.all(workers.map((worker) => worker.ask<number>()));
    if (milliseconds > 0) for (const worker of workers) worker.pin();
    const turns = Math.ceil(milliseconds / Math.max(TURN_MILLISECONDS, ...runs));
    const samples = milliseconds > 0 ? Math.max(2, turns) : 1;
    for (const worker of workers) await worker.ask(samples);
    const timings: Timing[] = [];
    for (let turn = 0; turn <= samples; turn++) {
      // The answer to the last turn is the timing.
      for (const [side, worker] of workers.entries()) timings[side] = await worker.ask("go");
    }
    return timings;
  } finally {
    await Promise.all(workers.map((worker) => worker.close()));
  }
}

/** Times every side of a row. Throws if their results differ. */
export async function measureRow(suite: string, row: Row, index: number, plan: Plan): Promise<RowResult> {
  const { context, milliseconds } = plan;
  const jobs = sidesOf(row).map((_, side) => ({ suite, context, row: index, side, milliseconds }));
  const rounds: number[][] = [];
  while (rounds.length < plan.rounds) {
    const timings = await timeInTurns(jobs, plan);
    for (const [i, peer] of row.peers.entries())
      checkAgreement(row, peer.name, timings[0].digest, timings[i + 1].digest);
    rounds.push(timings.map(({ nanoseconds }) => nanoseconds / row.operations));
  }
  const sides = sidesOf(row).map(({ name }, side) => ({
    name,
    nanoseconds: spreadOf(rounds.map((times) => times[side])),
  }));
  const [closest] = row.peers
    .map(({ name }, i) => ({ peer: name, ratio: spreadOf(rounds.map((times) => times[i + 1] / times[0])) }))
    .sort((a, b) => a.ratio.median - b.ratio.median);
  const { name, target, growth, group } = row;
  return { suite, name, sides, ...closest, target, growth, group };
}

function checkAgreement(row: Row, peerName: string, ours: Digest, peer: Digest): void {
  if (row.agree ? row.agree(ours, peer) : digestsAgree(ours, peer, row.tolerance ?? 0)) return;
  const show = (digest: Digest): string => inspect(digest, { maxArrayLength: 8 });
  throw new Error(`${row.ours.name} gave ${show(ours)}, but ${peerName} gave ${show(peer)}`);
}

/** Measures one figure. */
export async function measureFigure(
  suite: string,
  figure: Figure,
  index: number,
  plan: Plan,
): Promise<FigureResult> {
  const worker = startJob(
    await workerPath(),
    { suite, context: plan.context, figure: index },
    plan.engine,
    [],
  );
  const values = await worker.ask<Record<string, number>>().finally(worker.close);
  return { suite, table: figure.table, name: figure.name, values, limits: figure.limits };
}
