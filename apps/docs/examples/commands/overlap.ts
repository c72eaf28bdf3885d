import { resolve } from "node:path";
import { IntervalTree } from "@ulpwise/interval-tree";
import { byChromosome, readBed, STANDARD_INPUT } from "../bed/index.ts";
import { namingNote, type Sizes } from "../bed/naming.ts";

const HEADINGS = ["chromosome", "A entries", "B entries", "overlapping pairs", "A entries that overlap"];

interface Source {
  readonly path: string;
  readonly label: string;
}

/** What the entries of A on one chromosome add up to. */
interface Tally {
  readonly tree: IntervalTree | undefined;
  entries: number;
  pairs: number;
  overlapping: number;
}

function sourceOf(argument: string, cwd: string): Source {
  return argument === STANDARD_INPUT || argument === "/dev/stdin"
    ? { path: STANDARD_INPUT, label: "standard input" }
    : { path: resolve(cwd, argument), label: argument };
}

async function indexOf({ path, label }: Source): Promise<Map<string, IntervalTree>> {
  const tracks = await readBed(path, label);
  return new Map(
    Array.from(tracks, ([name, { starts, ends }]) => [name, IntervalTree.fromArrays(starts, ends)]),
  );
}

function talliesOf({ path, label }: Source, trees: Map<string, IntervalTree>): Promise<Map<string, Tally>> {
  return byChromosome<Tally>(
    path,
    label,
    (name) => ({ tree: trees.get(name), entries: 0, pairs: 0, overlapping: 0 }),
    (tally, { start, end }) => {
      const count = tally.tree?.count(start, end) ?? 0;
      tally.entries++;
      tally.pairs += count;
      if (count > 0) tally.overlapping++;
    },
  );
}

function printTable(tallies: Map<string, Tally>, sizesOfB: Sizes): void {
  const chromosomes = [...new Set([...tallies.keys(), ...sizesOfB.keys()])];
  chromosomes.sort(new Intl.Collator("en", { numeric: true }).compare);
  const numbers = chromosomes.map((name) => {
    const { entries = 0, pairs = 0, overlapping = 0 } = tallies.get(name) ?? {};
    return [entries, sizesOfB.get(name) ?? 0, pairs, overlapping];
  });
  const total = numbers.reduce((sums, row) => sums.map((sum, i) => sum + row[i]), [0, 0, 0, 0]);
  const { format } = new Intl.NumberFormat("en-US");
  const rows = [
    HEADINGS,
    ...chromosomes.map((name, i) => [name, ...numbers[i].map(format)]),
    ["total", ...total.map(format)],
  ];
  const widths = HEADINGS.map((_, i) => rows.reduce((widest, row) => Math.max(widest, row[i].length), 0));
  for (const row of rows) {
    console.log(
      row.map((cell, i) => (i === 0 ? cell.padEnd(widths[i]) : cell.padStart(widths[i]))).join("  "),
    );
  }
}

/** `overlap A.bed B.bed`: counts the overlaps between two BED files. B is indexed, and A streams past it. */
export async function run(args: string[], cwd: string): Promise<void> {
  if (args.length !== 2) {
    throw new Error(`expected two BED files but got ${args.length}. Usage: npm start -- overlap A.bed B.bed`);
  }
  const [a, b] = args.map((argument) => sourceOf(argument, cwd));
  if (a.path === STANDARD_INPUT && b.path === STANDARD_INPUT)
    throw new Error("only one of the two files can be standard input");
  const trees = await indexOf(b);
  const tallies = await talliesOf(a, trees);
  const sizesOfA: Sizes = new Map(Array.from(tallies, ([name, { entries }]) => [name, entries]));
  const sizesOfB: Sizes = new Map(Array.from(trees, ([name, { size }]) => [name, size]));
  printTable(tallies, sizesOfB);

  if (tallies.size === 0) console.error(`Note: ${a.label} holds no intervals.`);
  if (trees.size === 0) console.error(`Note: ${b.label} holds no intervals.`);
  const note = namingNote(sizesOfA, sizesOfB);
  if (note) console.error(`Note: ${note}`);
}
