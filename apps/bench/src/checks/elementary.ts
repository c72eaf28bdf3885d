// Compares every elementary function with MPFR in all four directions, and reports on the slow path.
// The drop-in Math and the batch functions must give the same bits.
// Usage: elementary.ts [folder], where the folder holds <function>.txt files of hard arguments: `x` or `x,y` per line.
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import * as batch from "@ulpwise/ieee-core/batch";
import * as elementary from "@ulpwise/ieee-core/elementary";
import { Math as dropIn } from "@ulpwise/ieee-core/math";
import { SEED, seededRandom } from "@ulpwise/tooling/doubles";
import {
  anyArguments,
  everydayArguments,
  mismatches,
  NAMES,
  type Subject,
  takesSlowPath,
} from "@ulpwise/tooling/elementary";
import { oracleParse } from "@ulpwise/tooling/mpfr";

const COMPARED = 20_000;
const BATCHES = 2000;
const BATCH_SIZE = 250;
const NUMBER = /^[-+]?(0x[\da-f]*\.?[\da-f]*(p[-+]?\d+)?|\d+\.?\d*(e[-+]?\d+)?|inf|nan)$/i;

const functions = elementary as unknown as Record<string, Subject>;

function readHardArguments(folder: string): Map<string, number[][]> {
  const files = readdirSync(folder).filter((file) => file.endsWith(".txt"));
  if (files.length === 0) throw new Error(`${folder} holds no <function>.txt file`);
  const read = (file: string): [string, number[][]] => {
    const name = basename(file, ".txt");
    if (!NAMES.includes(name)) throw new Error(`${file}: there is no function named ${name}`);
    const lines = readFileSync(join(folder, file), "utf8").split("\n");
    const list = lines.flatMap((line, index) => {
      if (line.trim() === "") return [];
      const fields = line.split(",").map((field) => field.trim());
      if (fields.length !== functions[name].length || !fields.every((field) => NUMBER.test(field))) {
        throw new Error(`${file}:${index + 1}: expected ${functions[name].length} number(s), got ${line}`);
      }
      return [fields.map((field) => oracleParse(field))];
    });
    if (list.length === 0) throw new Error(`${file} is empty`);
    return [name, list];
  };
  return new Map(files.map(read));
}

// Nearest and one direction meet both kinds of rounding boundary.
function callsOf(name: string, args: number[]): (() => number)[] {
  const [plain, twin] = [functions[name], functions[`${name}Rounded`]];
  return twin ? [() => plain(...args), () => twin(...args, "up")] : [() => plain(...args)];
}

// The best of three leaves out pauses that are not the call's own.
function microseconds(call: () => unknown): number {
  const once = (): number => {
    const start = performance.now();
    call();
    return 1000 * (performance.now() - start);
  };
  return Math.min(once(), once(), once());
}

function slowCallsPerMillion(name: string): number {
  const random = seededRandom();
  let slow = 0;
  let total = 0;
  for (let i = 0; i < BATCHES; i++) {
    const calls = Array.from({ length: BATCH_SIZE }, () =>
      callsOf(name, everydayArguments(name, random)),
    ).flat();
    if (takesSlowPath(() => calls.map((call) => call()))) slow += calls.filter(takesSlowPath).length;
    total += calls.length;
  }
  return (1e6 * slow) / total;
}

// Where the drop-in Math or a batch function differs from the plain function, which is compared with MPFR.
function disagreements(name: string, list: number[][]): string[] {
  const single = (dropIn as unknown as Record<string, Subject | undefined>)[name];
  const many = (batch as Record<string, typeof batch.exp | undefined>)[name]?.(list.map(([x]) => x));
  return list.flatMap((args, i) => {
    const expected = functions[name](...args);
    // ECMAScript makes these powers NaN, where IEEE 754 makes them 1.
    const isNaNPower = name === "pow" && Math.abs(args[0]) === 1 && !Number.isFinite(args[1]);
    const found: string[] = [];
    if (single && !Object.is(single(...args), isNaNPower ? NaN : expected)) found.push("Math");
    if (many && !Object.is(many[i], expected)) found.push("batch");
    return found.map((entry) => `${name}(${args.join(", ")}) differs in ${entry}`);
  });
}

function check(name: string, hard: number[][]): number {
  const random = seededRandom();
  const list = [...hard, ...Array.from({ length: COMPARED }, () => anyArguments(name, random))];
  const wrong = list.flatMap((args) => mismatches(elementary, name, args)).concat(disagreements(name, list));
  const slow = list.flatMap((args) => callsOf(name, args)).filter(takesSlowPath);
  const worst = slow.length > 0 ? Math.max(...slow.map(microseconds)).toFixed(0) : "-";
  printRow([
    name,
    list.length,
    hard.length,
    wrong.length,
    slowCallsPerMillion(name).toFixed(0),
    slow.length,
    worst,
  ]);
  for (const line of wrong.slice(0, 5)) console.log(`  ${line}`);
  return wrong.length;
}

function printRow([name, ...cells]: (string | number)[]): void {
  console.log(String(name).padEnd(9) + cells.map((cell) => String(cell).padStart(12)).join(""));
}

function main(folder: string | undefined): void {
  const hard = folder === undefined ? new Map<string, number[][]>() : readHardArguments(folder);
  console.log(
    `Seed ${SEED}. "slow/1e6" is for everyday arguments; "slow" and "worst µs" are for those compared.`,
  );
  printRow(["function", "compared", "hard", "mismatches", "slow/1e6", "slow", "worst µs"]);
  const wrong = NAMES.reduce((sum, name) => sum + check(name, hard.get(name) ?? []), 0);
  if (wrong > 0) throw new Error(`${wrong} results differ from MPFR`);
}

try {
  main(process.argv[2]);
} catch (error) {
  console.error(`elementary: ${(error as Error).message}`);
  process.exitCode = 1;
}
