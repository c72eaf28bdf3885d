import { existsSync, readdirSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { ENGINE_IDS, type Engine, getEngine, THIS_NODE } from "../engines/run.ts";
import type { Plan } from "./measure.ts";

/** The text of `--help`. */
export const USAGE = `Usage: npm run bench -- [filter] [options]

  filter           a suite's name, suite/words, or words to find in any row's name
  --bed PATH       a BED file, or a folder of them, to use as real data; may be repeated
  --itf1788 DIR    the ITF1788 suite, to count each interval library's tight, loose and wrong cases
  --engine NAME    time on ${ENGINE_IDS.join(" or ")}, fetched with npx, and not on this Node
  --quick          run everything once on small inputs and check the results; no timing
  --list           print the rows without running them
  --rounds N       processes per side (3)
  --time MS        timed work per process (200)
  --out FILE       where to write the JSON (apps/bench/results.json for a full run, else nowhere)
  --update         replace the measured rows in that file, and keep its others
  --profile DIR    write a CPU profile of each process there
  --trace-deopt    print V8's deoptimisations`;

/** The command line, checked. */
export interface Options {
  readonly help: boolean;
  readonly list: boolean;
  readonly filter: string;
  readonly out: string | undefined;
  readonly update: boolean;
  readonly plan: Plan;
}

function positiveInteger(flag: string, text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new RangeError(`${flag} needs a positive integer, not "${text}"`);
  return Number(text);
}

function existing(flag: string, cwd: string, typed: string): string {
  const path = resolve(cwd, typed);
  if (!existsSync(path)) throw new RangeError(`${flag}: ${path} does not exist`);
  return path;
}

function bedFilesAt(path: string): string[] {
  if (!statSync(path).isDirectory()) return [path];
  const files = readdirSync(path).filter((file) => /\.bed(\.gz)?$/i.test(file));
  if (files.length === 0) throw new RangeError(`--bed: ${path} holds no .bed or .bed.gz file`);
  return files.map((file) => join(path, file));
}

function engineNamed(name: string): Engine {
  const id = ENGINE_IDS.find((known) => known === name);
  if (!id) throw new RangeError(`--engine needs ${ENGINE_IDS.join(" or ")}, not "${name}"`);
  return getEngine(id);
}

/** Reads the arguments. Paths are relative to `cwd`. */
export function readOptions(args: string[], cwd: string): Options {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      bed: { type: "string", multiple: true, default: [] },
      itf1788: { type: "string" },
      engine: { type: "string" },
      quick: { type: "boolean", default: false },
      list: { type: "boolean", default: false },
      help: { type: "boolean", short: "h", default: false },
      rounds: { type: "string", default: "3" },
      time: { type: "string", default: "200" },
      out: { type: "string" },
      update: { type: "boolean", default: false },
      profile: { type: "string" },
      "trace-deopt": { type: "boolean", default: false },
    },
  });
  const { help, list, quick, profile, update } = values;
  const filter = positionals.join(" ");
  const nodeFlags = profile ? ["--cpu-prof", `--cpu-prof-dir=${resolve(cwd, profile)}`] : [];
  if (values["trace-deopt"]) nodeFlags.push("--trace-deopt");
  const isPublished = (update || !filter) && !quick && !values.engine && nodeFlags.length === 0;
  const published = isPublished ? fileURLToPath(new URL("../../results.json", import.meta.url)) : undefined;
  const plan: Plan = {
    context: {
      quick,
      bedFiles: values.bed.flatMap((path) => bedFilesAt(existing("--bed", cwd, path))),
      itf1788: values.itf1788 && existing("--itf1788", cwd, values.itf1788),
    },
    rounds: quick ? 1 : positiveInteger("--rounds", values.rounds),
    milliseconds: quick ? 0 : positiveInteger("--time", values.time),
    engine: values.engine === undefined ? THIS_NODE : engineNamed(values.engine),
    nodeFlags,
  };
  return { help, list, filter, out: values.out ? resolve(cwd, values.out) : published, update, plan };
}
