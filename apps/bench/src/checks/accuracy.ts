// Runs the built `improve` on Hamming's formulas, and scores its code with this engine's `Math`, against MPFR, on
// points of this check's own.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { improve } from "@ulpwise/fastmath-rules";
import { fromBits, toBits, ulpDistance } from "@ulpwise/ieee-core";
import { type Random, seededRandom } from "@ulpwise/tooling/doubles";
import { exactly, inDoubles } from "@ulpwise/tooling/mpfr/formulas";

interface Problem {
  readonly name: string;
  readonly expression: string;
  readonly ranges: Record<string, [number, number]>;
  /** Herbie's published mean error, in bits. */
  readonly herbie: { readonly after: number };
}

const POINTS = 200;
/** How many of them also serve to compare the two formulas as real functions. */
const COMPARED = 20;
/** Enough for x - sin(x) at the least double, and with roots alone for b * b - a * c at any three. */
const precisionFor = (expression: string): number => (/Math\.(?!sqrt)/.test(expression) ? 2400 : 4400);
const TARGET_BITS = 2.4;
const LONGEST_CODE = 600;

const ordinalOf = (x: number): bigint => (x < 0 ? -toBits(-x) : toBits(x + 0));

/** Every double of the range is as likely as any other. */
function drawFrom(random: Random, range: readonly number[]): number {
  const [lo, hi] = range.map(ordinalOf);
  const word = (): bigint => BigInt(Math.floor(random() * 2 ** 32));
  const ordinal = lo + ((((word() << 32n) | word()) * (hi - lo + 1n)) >> 64n);
  return ordinal < 0n ? -fromBits(-ordinal) : fromBits(ordinal);
}

/** Inputs with a finite exact result, and that result. */
function sampleOf({ name, expression, ranges }: Problem): [Record<string, number>, number][] {
  const random = seededRandom();
  const exact = exactly(expression, precisionFor(expression), "nearest");
  const sample: [Record<string, number>, number][] = [];
  for (let tries = 0; sample.length < POINTS; tries++) {
    if (tries > 100 * POINTS) throw new Error(`${name}: too few inputs have a finite result`);
    const inputs = Object.fromEntries(
      Object.entries(ranges).map(([key, range]) => [key, drawFrom(random, range)]),
    );
    const value = exact(inputs);
    if (Number.isFinite(value)) sample.push([inputs, value]);
  }
  return sample;
}

const mean = (values: readonly number[]): number => values.reduce((a, b) => a + b) / values.length;

function printLine(name: string, cells: readonly (string | number)[]): void {
  const texts = cells.map((cell) => (typeof cell === "number" ? cell.toFixed(2) : cell));
  console.log(name.padEnd(10) + texts.map((text) => text.padStart(12)).join(""));
}

/** Prints a line for `problem`, adds what is wrong to `faults`, and returns the mean bits before and after. */
function check(problem: Problem, faults: string[]): number[] {
  const { name, expression, ranges, herbie } = problem;
  const start = process.cpuUsage();
  const { code, after: reported } = improve(expression, { ranges });
  const { user, system } = process.cpuUsage(start);
  const seconds = (user + system) / 1e6;
  const sample = sampleOf(problem);
  const [before, after] = [expression, code].map((text) => {
    const computed = inDoubles(text, Object.keys(ranges));
    const distances = sample.map(([inputs, exact]) => ulpDistance(computed(inputs), exact));
    return mean(distances.map((distance) => (Number.isNaN(distance) ? 64 : Math.log2(1 + distance))));
  });
  if (after > before) faults.push(`${name}: worse than before`);
  if (Math.abs(after - reported.meanBits) > 2)
    faults.push(`${name}: reports ${reported.meanBits} bits, not ${after}`);
  if (code.length > LONGEST_CODE) faults.push(`${name}: ${code.length} characters`);
  // A series may be off by a few units. A value past MPFR's own exponents comes out as NaN.
  const real = exactly(code, precisionFor(expression), "nearest");
  const different = sample.slice(0, COMPARED).find(([inputs, exact]) => ulpDistance(real(inputs), exact) > 8);
  if (different) faults.push(`${name}: ${code} is another function at ${JSON.stringify(different[0])}`);
  printLine(name, [before, after, reported.meanBits, herbie.after, seconds, String(code.length)]);
  return [before, after];
}

function main(args: readonly string[]): void {
  if (args.length !== 1) throw new Error("usage: accuracy.ts FOLDER");
  const path = join(args[0], "hamming.json");
  const problems: Problem[] = JSON.parse(readFileSync(path, "utf8"));
  if (!Array.isArray(problems) || problems.length === 0) throw new Error(`${path} lists no formulas`);
  printLine("mean bits", ["before", "after", "reported", "Herbie", "CPU seconds", "characters"]);
  const faults: string[] = [];
  const scores = problems.map((problem) => check(problem, faults));
  const [before, after] = [0, 1].map((i) => mean(scores.map((score) => score[i])));
  printLine("all", [before, after, "", mean(problems.map(({ herbie }) => herbie.after))]);
  if (!(after < TARGET_BITS)) faults.push(`the mean is ${after} bits, and must be under ${TARGET_BITS}`);
  if (faults.length > 0) throw new Error(faults.join("\n"));
}

try {
  main(process.argv.slice(2));
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
