// Measures each collection of intervals at one size: processor time to build and to ask, and memory.
// Usage: node --expose-gc --max-old-space-size=4096 --import tsx apps/bench/src/scale.ts ENTRIES
import { IntervalMap, integers, MutableIntervalSet } from "@ulpwise/interval-set";
import { IntervalTree, MutableIntervalTree } from "@ulpwise/interval-tree";
import { seededRandom } from "@ulpwise/tooling/doubles";
import { retainedBytes } from "./harness/memory.ts";

const size = Number(process.argv[2]);
if (!Number.isInteger(size) || size < 1 || size > 5e7 || !globalThis.gc) {
  console.error("Usage: node --expose-gc --import tsx apps/bench/src/scale.ts ENTRIES, from 1 to 5e7");
  process.exit(2);
}

// Intervals in no order. None touches another, so every collection ends with `size` entries.
const SPACING = 40;
const random = seededRandom();
const starts = Int32Array.from({ length: size }, (_, i) => SPACING * i);
for (let i = size - 1; i > 0; i--) {
  const j = Math.floor(random() * (i + 1));
  [starts[i], starts[j]] = [starts[j], starts[i]];
}
const ends = starts.map((start) => start + 1 + Math.floor(random() * (SPACING - 1)));
const points = Int32Array.from({ length: 500_000 }, () => random() * SPACING * size);
const intervalAt = (i: number) => integers.closedOpen(starts[i], ends[i]);

function* intervals() {
  for (let i = 0; i < size; i++) yield intervalAt(i);
}

/** Each builds a collection, and gives a test of whether it holds a point. */
const COLLECTIONS: Record<string, () => (point: number) => boolean> = {
  IntervalSet() {
    const set = integers.set(intervals());
    return (point) => set.has(point);
  },
  MutableIntervalSet() {
    const set = new MutableIntervalSet(integers);
    for (let i = 0; i < size; i++) set.add(intervalAt(i));
    return (point) => set.has(point);
  },
  IntervalMap() {
    const map = new IntervalMap<number, number>(integers);
    for (let i = 0; i < size; i++) map.set(intervalAt(i), i);
    return (point) => map.has(point);
  },
  IntervalTree() {
    const tree = IntervalTree.fromArrays(starts, ends);
    return (point) => tree.overlaps(point, point + 1);
  },
  MutableIntervalTree() {
    const tree = new MutableIntervalTree();
    for (let i = 0; i < size; i++) tree.insert(starts[i], ends[i]);
    return (point) => tree.overlaps(point, point + 1);
  },
};

function nanosecondsOf(work: () => void): number {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return 1000 * (user + system);
}

const endInOrder = new Int32Array(size);
for (let i = 0; i < size; i++) endInOrder[starts[i] / SPACING] = ends[i];
const expectedHits = points.filter((point) => point < endInOrder[Math.floor(point / SPACING)]).length;

console.log(
  "| Collection | Build, ns per entry | Look up a point, ns | Bytes per entry |\n|---|---|---|---|",
);
for (const [name, build] of Object.entries(COLLECTIONS)) {
  let [building, asking, hits] = [0, 0, 0];
  const bytes = await retainedBytes(() => {
    let has = (_point: number) => false;
    building = nanosecondsOf(() => {
      has = build();
    });
    asking = nanosecondsOf(() => {
      for (const point of points) if (has(point)) hits++;
    });
    return has;
  });
  if (hits !== expectedHits) throw new Error(`${name} holds ${hits} of the points, not ${expectedHits}`);
  const figures = [building / size, asking / points.length, bytes / size].map(Math.round);
  console.log(`| \`${name}\` | ${figures.join(" | ")} |`);
}
