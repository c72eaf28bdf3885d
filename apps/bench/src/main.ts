import { readFileSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { loadSuite, suiteNames } from "./harness/catalog.ts";
import { environment } from "./harness/environment.ts";
import { measureFigure, measureRow } from "./harness/measure.ts";
import { mergeResults } from "./harness/merge.ts";
import { type Options, readOptions, USAGE } from "./harness/options.ts";
import { describeFigure, describeGroup, describeRow } from "./harness/report.ts";
import type { FigureResult, Results, RowResult } from "./harness/results.ts";
import { groupMeans } from "./harness/statistics.ts";

interface Task {
  readonly label: string;
  /** Measures, records the result and returns a line about it. */
  run(): Promise<string>;
}

async function selectTasks(
  { filter, plan }: Options,
  rows: RowResult[],
  figures: FigureResult[],
): Promise<Task[]> {
  const [prefix, ...rest] = filter.split("/");
  const namesSuite = suiteNames().includes(prefix);
  const words = (namesSuite ? rest.join("/") : filter).toLowerCase();
  const tasks: Task[] = [];
  for (const suite of namesSuite ? [prefix] : suiteNames()) {
    const add = (name: string, run: Task["run"]): void => {
      const label = `${suite}/${name}`;
      if ((namesSuite ? name : label).toLowerCase().includes(words)) tasks.push({ label, run });
    };
    const loaded = await loadSuite(suite, plan.context);
    for (const [index, row] of loaded.rows.entries()) {
      add(row.name, async () => {
        const result = await measureRow(suite, row, index, plan);
        rows.push(result);
        return describeRow(result, plan.context.quick);
      });
    }
    for (const [index, figure] of loaded.figures.entries()) {
      add(`${figure.table}: ${figure.name}`, async () => {
        const result = await measureFigure(suite, figure, index, plan);
        figures.push(result);
        return describeFigure(result);
      });
    }
  }
  if (tasks.length === 0)
    throw new RangeError(`nothing matches "${filter}". Suites: ${suiteNames().join(", ")}`);
  return tasks;
}

/** Runs the tasks, printing a line for each, and returns how many failed. */
async function runTasks(tasks: Task[], atOnce: number): Promise<number> {
  const queue = tasks.values();
  let [done, failed] = [0, 0];
  const drain = async (): Promise<void> => {
    for (const { label, run } of queue) {
      const line = await run().catch((error: Error) => {
        failed++;
        return `FAILED: ${error.message}`;
      });
      console.log(`[${++done}/${tasks.length}] ${label}: ${line}`);
    }
  };
  await Promise.all(Array.from({ length: atOnce }, drain));
  return failed;
}

async function main(options: Options): Promise<void> {
  if (options.help) return console.log(USAGE);
  const rows: RowResult[] = [];
  const figures: FigureResult[] = [];
  const tasks = await selectTasks(options, rows, figures);
  if (options.list) return console.log(tasks.map((task) => task.label).join("\n"));

  const { context, rounds, milliseconds, engine } = options.plan;
  const setting = { ...environment(engine), method: { rounds, milliseconds } };
  const earlier: Results | undefined =
    options.update && options.out ? JSON.parse(readFileSync(options.out, "utf8")) : undefined;
  console.log(`On ${engine.name}`);
  const failed = await runTasks(tasks, context.quick ? availableParallelism() : 1);
  if (failed > 0) {
    console.error(`${failed} of ${tasks.length} rows failed, and are left out of the results.`);
    process.exitCode = 1;
  }
  const groups = groupMeans(rows);
  if (!context.quick) for (const group of groups) console.log(describeGroup(group));
  if (!options.out) return;
  const measured: Results = { ...setting, rows, groups, figures };
  const results = earlier ? mergeResults(earlier, measured) : measured;
  writeFileSync(options.out, `${JSON.stringify(results, null, 1)}\n`);
  console.log(`Wrote ${options.out}`);
}

try {
  await main(readOptions(process.argv.slice(2), process.env.INIT_CWD ?? process.cwd()));
} catch (error) {
  console.error(`bench: ${(error as Error).message}`);
  process.exitCode = 1;
}
