// Compares both trees, line by line, with what an installed bedtools answers on the BED files of a folder.
// Usage: node --import tsx apps/bench/src/checks/bedtools.ts FOLDER
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { readBed } from "@ulpwise/docs/bed";
import {
  type Bounds,
  IntervalTree,
  type MergeOptions,
  MutableIntervalTree,
  type NearestOptions,
} from "@ulpwise/interval-tree";

type Tree = IntervalTree | MutableIntervalTree;

/** One question, put to bedtools and to a tree of B. Each gives a line for each interval of A, or each piece. */
interface Question {
  readonly command: string;
  theirs(rows: string[][], a: Bounds[]): string[];
  ours(tree: Tree, a: Bounds[]): string[];
}

// The most intervals of A that are asked about, evenly spread, to keep the check short.
const MOST_QUERIES = 10_000;

// In the files that bedtools gets, the fourth column numbers the intervals.
function perInterval(rows: string[][], a: Bounds[], cellOf: (row: string[]) => string | undefined): string[] {
  const cells = a.map((): string[] => []);
  for (const row of rows) {
    const cell = cellOf(row);
    if (cell !== undefined) cells[Number(row[3])].push(cell);
  }
  return cells.map((list) => list.sort().join());
}

const closest = (flags: string, options: NearestOptions): Question => ({
  command: `closest -a A -b B -t all ${flags}`,
  theirs: (rows, a) => perInterval(rows, a, (row) => (row[4] === "." ? undefined : row[7])),
  ours: (tree, a) =>
    a.map(({ start, end }) =>
      tree
        .nearestTo(start, end, { ...options, ties: "all" })
        .map(({ index }) => String(index))
        .sort()
        .join(),
    ),
});

const merge = (distance: number, options: MergeOptions): Question => ({
  command: `merge -i B -d ${distance}`,
  theirs: (rows) => rows.map(([, start, end]) => `${start}-${end}`),
  ours: (tree) => Array.from(tree.merged(options), ({ start, end }) => `${start}-${end}`),
});

function histogram(tree: Tree, { start, end }: Bounds): string {
  const lengths = new Map<number, number>();
  for (const run of tree.depth(start, end))
    lengths.set(run.depth, (lengths.get(run.depth) ?? 0) + run.end - run.start);
  return Array.from(lengths, ([depth, length]) => `${depth}:${length}`)
    .sort()
    .join();
}

const QUESTIONS: Question[] = [
  closest("-d", {}),
  closest("-D ref -io -id", { direction: "before" }),
  closest("-D ref -io -iu", { direction: "after" }),
  merge(-1, { touching: false }),
  merge(0, {}),
  merge(100, { gap: 100 }),
  merge(10_000, { gap: 10_000 }),
  {
    command: "coverage -sorted -a A -b B",
    theirs: (rows, a) => perInterval(rows, a, (row) => row[5]),
    ours: (tree, a) => a.map(({ start, end }) => String(tree.coverage(start, end))),
  },
  {
    command: "coverage -sorted -hist -a A -b B",
    theirs: (rows, a) =>
      perInterval(rows, a, (row) => (row[0] === "all" || row[4] === "0" ? undefined : `${row[4]}:${row[5]}`)),
    ours: (tree, a) => a.map((window) => histogram(tree, window)),
  },
];

// The first chromosome, sorted. Empty intervals are left out, since bedtools widens them.
async function intervalsOf(path: string): Promise<Bounds[]> {
  const [{ starts, ends }] = (await readBed(path)).values();
  return Array.from(starts, (start, i) => ({ start, end: ends[i] }))
    .filter(({ start, end }) => start < end)
    .sort((x, y) => x.start - y.start);
}

/** Prints each disagreement, and gives how many answers were compared. */
function compare(title: string, a: Bounds[], b: Bounds[], scratch: string): number {
  for (const [name, list] of Object.entries({ A: a, B: b }))
    writeFileSync(
      join(scratch, name),
      list.map(({ start, end }, i) => `chr\t${start}\t${end}\t${i}\n`).join(""),
    );
  const trees = [IntervalTree.from(b), MutableIntervalTree.from<undefined>(b)];
  let compared = 0;
  for (const { command, theirs, ours } of QUESTIONS) {
    const output = execFileSync("bedtools", command.split(" "), {
      cwd: scratch,
      encoding: "utf8",
      maxBuffer: 2 ** 29,
    });
    const expected = theirs(
      output
        .trimEnd()
        .split("\n")
        .map((line) => line.split("\t")),
      a,
    );
    for (const tree of trees) {
      const actual = ours(tree, a);
      const line = [...expected, undefined].findIndex((answer, i) => answer !== actual[i]);
      compared += expected.length;
      if (line < 0) continue;
      console.error(
        `${title}, ${command}, answer ${line}: ${tree.constructor.name} gives ${actual[line]}, not ${expected[line]}`,
      );
      process.exitCode = 1;
    }
  }
  return compared;
}

const folder = process.argv[2];
if (folder === undefined) throw new Error("usage: bedtools.ts FOLDER");
const names = readdirSync(folder).filter((name) => /\.bed(\.gz)?$/.test(name));
if (names.length === 0) throw new Error(`${folder} has no BED files`);
const files = await Promise.all(names.map((name) => intervalsOf(join(folder, name))));
const scratch = mkdtempSync(join(tmpdir(), "bedtools-"));
try {
  for (const [i, all] of files.entries()) {
    const next = (i + 1) % files.length;
    const step = Math.ceil(all.length / MOST_QUERIES);
    const title = `${names[i]} against ${names[next]}`;
    const compared = compare(
      title,
      all.filter((_, j) => j % step === 0),
      files[next],
      scratch,
    );
    console.log(`${title}: ${compared} answers compared`);
  }
} finally {
  rmSync(scratch, { recursive: true });
}
