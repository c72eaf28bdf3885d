// Reproduces, by the trees and by the sets, the totals that bedtools 2.30 gives for four of its sample files.
// Usage: node --import tsx apps/bench/src/checks/bed.ts FOLDER
import { join } from "node:path";
import { readBed, type Track } from "@ulpwise/docs/bed";
import { IntervalMap, type IntervalSet, integers } from "@ulpwise/interval-set";
import { IntervalTree, MutableIntervalTree } from "@ulpwise/interval-tree";

type Totals = Record<string, number>;

const FILES: Record<string, Totals> = {
  "aluY.chr1.bed.gz": { intervals: 11_628, pieces: 11_513, covered: 3_250_466, runs: 11_517, deepest: 2 },
  "gerp.chr1.bed.gz": { intervals: 88_292, pieces: 88_292, covered: 17_591_239, runs: 88_292, deepest: 1 },
  "refseq.chr1.exons.bed.gz": {
    intervals: 43_424,
    pieces: 22_327,
    covered: 7_262_582,
    runs: 23_974,
    deepest: 30,
  },
  "simpleRepeats.chr1.bed.gz": {
    intervals: 72_670,
    pieces: 50_380,
    covered: 5_095_854,
    runs: 84_400,
    deepest: 13,
  },
};
const [A, B] = ["refseq.chr1.exons.bed.gz", "gerp.chr1.bed.gz"];
const A_AND_B: Totals = {
  pairs: 52_313,
  overlapping: 39_377,
  unionPieces: 83_547,
  union: 20_653_492,
  intersectionPieces: 26_930,
  intersection: 4_200_329,
  differencePieces: 14_408,
  difference: 3_062_253,
};

/** A way to work out the totals of one file, and of two. */
interface Method {
  ofOne(track: Track): Totals;
  ofTwo(a: Track, b: Track): Totals;
}

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
const greatest = (values: number[]): number => values.reduce((a, b) => Math.max(a, b), 0);
const overlapTotals = (counts: number[]): Totals => ({
  pairs: sum(counts),
  overlapping: counts.filter((count) => count > 0).length,
});

function byTree(index: (track: Track) => IntervalTree | MutableIntervalTree): Method {
  return {
    ofOne(track) {
      const tree = index(track);
      const depths = tree.depth().map(({ depth }) => depth);
      return {
        intervals: tree.size,
        pieces: tree.merged().size,
        covered: tree.coverage(),
        runs: depths.length,
        deepest: greatest(depths),
      };
    },
    ofTwo(a, b) {
      const [treeA, treeB] = [index(a), index(b)];
      const { union, intersect } = treeA.unionAndIntersect(treeB);
      // With B's pieces twice over, a depth of 1 is A alone and a depth of 3 is both.
      const both = IntervalTree.from([...treeA.merged(), ...treeB.merged(), ...treeB.merged()]);
      const runs = both.depth();
      const onlyA = IntervalTree.from(runs.filter(({ depth }) => depth === 1));
      return {
        ...overlapTotals([...treeB.countMany(a.starts, a.ends)]),
        unionPieces: both.merged().size,
        union,
        intersectionPieces: runs.filter(({ depth }) => depth === 3).length,
        intersection: intersect,
        differencePieces: onlyA.size,
        difference: onlyA.coverage(),
      };
    },
  };
}

function mutableTree({ starts, ends }: Track): MutableIntervalTree {
  const tree = new MutableIntervalTree();
  for (let i = 0; i < starts.length; i++) tree.insert(starts[i], ends[i]);
  return tree;
}

const intervalsOf = ({ starts, ends }: Track) =>
  Array.from(starts, (start, i) => integers.closedOpen(start, ends[i]));

const bySets: Method = {
  ofOne(track) {
    const intervals = intervalsOf(track);
    const set = integers.set(intervals);
    const map = new IntervalMap<number, number>(integers);
    for (const interval of intervals) map.update(interval, (depth = 0) => depth + 1);
    const depths = Array.from(map, ([, depth]) => depth);
    return {
      intervals: intervals.length,
      pieces: set.size,
      covered: set.count(),
      runs: depths.length,
      deepest: greatest(depths),
    };
  },
  ofTwo(a, b) {
    const [intervalsA, intervalsB] = [intervalsOf(a), intervalsOf(b)];
    const [setA, setB] = [integers.set(intervalsA), integers.set(intervalsB)];
    const members = new IntervalMap<number, number[]>(integers);
    for (const [i, interval] of intervalsB.entries()) members.update(interval, (list = []) => [...list, i]);
    const counts = intervalsA.map(
      (interval) => new Set([...members.entries(interval)].flatMap(([, list]) => list)).size,
    );
    const totals = (name: string, set: IntervalSet<number>): Totals => ({
      [`${name}Pieces`]: set.size,
      [name]: set.count(),
    });
    return {
      ...overlapTotals(counts),
      ...totals("union", setA.union(setB)),
      ...totals("intersection", setA.intersection(setB)),
      ...totals("difference", setA.difference(setB)),
    };
  },
};

const METHODS: Record<string, Method> = {
  "static tree": byTree(({ starts, ends }) => IntervalTree.fromArrays(starts, ends)),
  "mutable tree": byTree(mutableTree),
  sets: bySets,
};

async function main(folder: string | undefined): Promise<void> {
  if (folder === undefined) throw new Error("usage: bed.ts FOLDER");
  const tracks: Record<string, Track> = {};
  for (const name of Object.keys(FILES)) {
    const track = (await readBed(join(folder, name))).get("chr1");
    if (!track) throw new Error(`${name} has no intervals on chr1`);
    tracks[name] = track;
  }
  const faults: string[] = [];
  for (const [methodName, { ofOne, ofTwo }] of Object.entries(METHODS)) {
    const results = Object.entries(FILES).map(([name, expected]) => ({
      name,
      expected,
      actual: ofOne(tracks[name]),
    }));
    results.push({ name: `${A} and ${B}`, expected: A_AND_B, actual: ofTwo(tracks[A], tracks[B]) });
    const totals = results.flatMap(({ name, expected, actual }) =>
      Object.keys(expected).map((total) => ({
        what: `${name}: ${total}`,
        expected: expected[total],
        actual: actual[total],
      })),
    );
    const wrong = totals.filter(({ expected, actual }) => actual !== expected);
    faults.push(
      ...wrong.map(({ what, expected, actual }) => `${methodName}, ${what} is ${actual}, not ${expected}`),
    );
    console.log(
      `${methodName}: ${totals.length - wrong.length} of ${totals.length} totals agree with bedtools`,
    );
  }
  if (faults.length > 0) throw new Error(faults.join("\n"));
}

try {
  await main(process.argv[2]);
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
