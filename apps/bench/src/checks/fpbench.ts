// Bounds the error of the FPBench expressions with the built package, and holds each bound to MPFR and FPTaylor.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { errorBound } from "@ulpwise/fastmath-rules";
import { ulp } from "@ulpwise/ieee-core";
import { seededRandom } from "@ulpwise/tooling/doubles";
import { type Input, observedError } from "@ulpwise/tooling/mpfr/formulas";

interface Benchmark {
  readonly name: string;
  readonly expression: string;
  readonly ranges: Record<string, [number, number]>;
  /** FPTaylor's bound for real inputs. */
  readonly fptaylor?: number;
}

const SAMPLES = 1000;
const GREATEST_RATIO = 2;

/** The largest error on seeded inputs, many at or near the ends. It is infinite if one of them has no result. */
function observe({ expression, ranges }: Benchmark, realInputs: boolean): number {
  const random = seededRandom();
  const error = observedError(expression, Object.keys(ranges));
  const pointOf = ([lo, hi]: [number, number]): Input => {
    const share = [0, 1, random() ** 8, 1 - random() ** 8][Math.floor(random() * 8)] ?? random();
    const x = Math.min(hi, Math.max(lo, lo * (1 - share) + hi * share));
    // Just under half the gap to the next double, away from zero or towards it.
    const offset = random() < 0.5 ? 0.499 * ulp(x) : -0.499 * ulp(x * (1 - Number.EPSILON));
    return realInputs && lo < x && x < hi ? [x, Math.sign(x) * offset] : x;
  };
  let worst = 0;
  for (let i = 0; i < SAMPLES; i++) {
    const seen = error(
      Object.fromEntries(Object.entries(ranges).map(([name, range]) => [name, pointOf(range)])),
    );
    worst = Math.max(worst, Number.isNaN(seen) ? Infinity : seen);
  }
  return worst;
}

function printLine(name: string, cells: readonly string[]): void {
  console.log(name.padEnd(28) + cells.map((cell) => cell.padStart(12)).join(""));
}

/** Prints a line for `benchmark` and returns what is wrong. */
function check(benchmark: Benchmark): string[] {
  const { name, expression, ranges, fptaylor } = benchmark;
  const faults: string[] = [];
  const [doubles, reals] = [false, true].map((realInputs) => {
    const start = performance.now();
    const { absolute } = errorBound(expression, ranges, { realInputs });
    const seconds = (performance.now() - start) / 1000;
    const observed = observe(benchmark, realInputs);
    if (!(observed <= absolute)) faults.push(`${name}: the bound ${absolute} is below the error ${observed}`);
    if (absolute === Infinity && observed < Infinity)
      faults.push(`${name}: no bound, and no input that rules one out`);
    return { absolute, observed, seconds };
  });
  const ratio = fptaylor && reals.absolute / fptaylor;
  if (ratio && ratio > GREATEST_RATIO) faults.push(`${name}: ${ratio} times FPTaylor's bound`);
  const errors = [doubles.absolute, doubles.observed, reals.absolute, reals.observed].map((x) =>
    x.toExponential(2),
  );
  printLine(name, [...errors, ratio?.toFixed(2) ?? "", Math.max(doubles.seconds, reals.seconds).toFixed(2)]);
  return faults;
}

function main(args: readonly string[]): void {
  if (args.length !== 1) throw new Error("usage: fpbench.ts FOLDER");
  const path = join(args[0], "expressions.json");
  const benchmarks: Benchmark[] = JSON.parse(readFileSync(path, "utf8"));
  if (!Array.isArray(benchmarks) || benchmarks.length === 0) throw new Error(`${path} lists no expressions`);
  printLine("expression", ["doubles", "observed", "reals", "observed", "/ FPTaylor", "seconds"]);
  const faults = benchmarks.flatMap(check);
  if (faults.length > 0) throw new Error(faults.join("\n"));
  console.log(`All ${benchmarks.length} expressions pass.`);
}

try {
  main(process.argv.slice(2));
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
