import type { IntervalTree } from "@ulpwise/interval-tree";
import type Flatbush from "flatbush";
import { type Side, type Workload, workload } from "../../harness/suite.ts";
import type { Input, LoadInput, Track } from "./inputs.ts";

/** One kind of work, given how to index a track. */
type Work<Index> = (index: (entries: Track) => Index, input: Input) => Workload;

const sum = (values: Iterable<number>): number => [...values].reduce((total, value) => total + value, 0);

/** Indexes a track with flatbush. Its boxes are closed, so a whole-number `[start, end)` is `[start, end - 1]`. */
export async function loadFlatbush(): Promise<(entries: Track) => Flatbush> {
  const { default: Index } = await import("flatbush");
  return ({ starts, ends }) => {
    const index = new Index(starts.length);
    for (let i = 0; i < starts.length; i++) index.add(starts[i], 0, ends[i] - 1, 0);
    index.finish();
    return index;
  };
}

// Equally near entries may differ between libraries, so the digest of `nearest` sums the gaps.
function gaps({ entries, queries }: Input, nearestTo: (point: number) => number): Workload {
  const gapAt = (point: number): number => {
    const i = nearestTo(point);
    return Math.max(0, entries.starts[i] - point, point - entries.ends[i]);
  };
  return workload(() => queries.starts.map(gapAt), sum);
}

const PROBES = 100;

/** What the tree is timed at. Every digest counts hits, or sums their indices. */
export const OURS = {
  build: (index, { entries, queries: { starts, ends } }) =>
    workload(
      () => index(entries),
      (tree) => sum(starts.slice(0, PROBES).map((start, i) => sum(tree.search(start, ends[i])))),
    ),
  "build and count": (index, { entries, queries: { starts, ends } }) =>
    workload(() => index(entries).countMany(starts, ends), sum),
  forEachOverlap(index, { entries, queries: { starts, ends } }) {
    const tree = index(entries);
    let digest = 0;
    const visit = (hit: number): void => {
      digest = (digest + hit) & 0xfffffff;
    };
    return workload(() => {
      digest = 0;
      for (let i = 0; i < starts.length; i++) tree.forEachOverlap(starts[i], ends[i], visit);
      return digest;
    }, Number);
  },
  hits(index, { entries, queries: { starts, ends } }) {
    const tree = index(entries);
    let hits = 0;
    const visit = (): void => {
      hits++;
    };
    return workload(() => {
      hits = 0;
      for (let i = 0; i < starts.length; i++) tree.forEachOverlap(starts[i], ends[i], visit);
      return hits;
    }, Number);
  },
  count(index, { entries, queries: { starts, ends } }) {
    const [tree, counts] = [index(entries), new Uint32Array(starts.length)];
    return workload(() => {
      for (let i = 0; i < starts.length; i++) counts[i] = tree.count(starts[i], ends[i]);
      return counts;
    }, sum);
  },
  countMany(index, { entries, queries: { starts, ends } }) {
    const [tree, counts] = [index(entries), new Uint32Array(starts.length)];
    return workload(() => tree.countMany(starts, ends, counts), sum);
  },
  searchMany(index, { entries, queries: { starts, ends } }) {
    const tree = index(entries);
    return workload(() => tree.searchMany(starts, ends).indices, sum);
  },
  nearest(index, input) {
    const tree = index(input.entries);
    return gaps(input, (point) => tree.nearest(point)[0].index);
  },
} satisfies Record<string, Work<IntervalTree>>;

function countWith(index: Flatbush, { starts, ends }: Track, counts: Uint32Array): Uint32Array {
  for (let i = 0; i < starts.length; i++) counts[i] = index.search(starts[i], 0, ends[i] - 1, 0).length;
  return counts;
}

/** The same work by flatbush. */
export const FLATBUSH = {
  build: (index, { entries, queries: { starts, ends } }) =>
    workload(
      () => index(entries),
      (built) => sum(starts.slice(0, PROBES).map((start, i) => sum(built.search(start, 0, ends[i] - 1, 0)))),
    ),
  "build and count": (index, { entries, queries }) =>
    workload(() => countWith(index(entries), queries, new Uint32Array(queries.starts.length)), sum),
  forEachOverlap(index, { entries, queries: { starts, ends } }) {
    const built = index(entries);
    let digest = 0;
    // A filter that keeps nothing spares it the list of results.
    const visit = (hit: number): boolean => {
      digest = (digest + hit) & 0xfffffff;
      return false;
    };
    return workload(() => {
      digest = 0;
      for (let i = 0; i < starts.length; i++) built.search(starts[i], 0, ends[i] - 1, 0, visit);
      return digest;
    }, Number);
  },
  count(index, { entries, queries }) {
    const [built, counts] = [index(entries), new Uint32Array(queries.starts.length)];
    return workload(() => countWith(built, queries, counts), sum);
  },
  nearest(index, input) {
    const built = index(input.entries);
    // Its boxes end 1 early, so half a step back the gaps on both sides are half a step longer.
    return gaps(input, (point) => built.neighbors(point - 0.5, 0, 1)[0]);
  },
} satisfies Record<string, Work<Flatbush>>;

/** The tree's side of a row. */
export function ours(work: keyof typeof OURS, input: LoadInput, name = "ulpwise"): Side {
  return {
    name,
    async setup() {
      const { IntervalTree } = await import("@ulpwise/interval-tree");
      return OURS[work](({ starts, ends }) => IntervalTree.fromArrays(starts, ends), await input());
    },
  };
}

/** flatbush's side of a row. */
export function flatbush(work: keyof typeof FLATBUSH, input: LoadInput): Side {
  return { name: "flatbush", setup: async () => FLATBUSH[work](await loadFlatbush(), await input()) };
}
