import type { Domain } from "@ulpwise/interval-set";
import { retainedBytes } from "../harness/memory.ts";
import { type Row, type Suite, type Workload, workload } from "../harness/suite.ts";
import {
  digestOf,
  pairsOf,
  randomPieces,
  regularPieces,
  scatteredPairs,
  setOfPairs,
} from "./interval-set/inputs.ts";
import * as byHand from "./interval-set/pairs.ts";

const OPERATIONS = ["union", "intersection", "difference"] as const;
const MERGES = { union: byHand.union, intersection: byHand.intersection, difference: byHand.difference };
const library = () => import("@ulpwise/interval-set");
type Library = Awaited<ReturnType<typeof library>>;

/** How whole numbers become the bounds of each domain. */
const KINDS = {
  integers: { domain: "integers", convert: (x: number) => x },
  reals: { domain: "reals", convert: (x: number) => x / 8 },
  bigints: { domain: "bigints", convert: (x: number) => BigInt(x) },
  "bigints past 2^53": { domain: "bigints", convert: (x: number) => 2n ** 60n + BigInt(x) },
  instants: { domain: "instants", convert: (x: number) => 1_750_000_000_000_000_000n + 1000n * BigInt(x) },
} as const;

function row(
  name: string,
  operations: number,
  ours: (lib: Library) => Workload,
  peer: string,
  theirs: () => Workload,
): Row {
  const setup = async () => ours(await library());
  return { name, operations, ours: { name: "ulpwise", setup }, peers: [{ name: peer, setup: theirs }] };
}

/** One operation on `copies` pairs of sets, each of `count` pieces. Times are per piece of one operand. */
function algebra(
  name: string,
  operation: (typeof OPERATIONS)[number],
  kind: keyof typeof KINDS,
  count: number,
  pieces = randomPieces,
  copies = 1,
): Row {
  const convert: (x: number) => byHand.Bound = KINDS[kind].convert;
  function side<S>(
    make: (pairs: Iterable<byHand.Pair>) => S,
    apply: (a: S, b: S) => S,
    list: (result: S) => Iterable<readonly byHand.Bound[]>,
  ): Workload {
    const operands = Array.from({ length: copies + 1 }, (_, i) => make(pieces(count, i + 1)));
    const results = operands.slice(1);
    const run = () => {
      for (let i = 0; i < copies; i++) results[i] = apply(operands[i], operands[i + 1]);
      return results;
    };
    return workload(run, (all) => all.map((result) => digestOf(list(result))));
  }
  return row(
    name,
    count * copies,
    (lib) =>
      side(
        (pairs) => setOfPairs(lib[KINDS[kind].domain] as Domain<byHand.Bound>, pairs, convert),
        (a, b) => a[operation](b),
        pairsOf,
      ),
    "merge over pairs",
    () =>
      side(
        (pairs) =>
          Array.from(pairs, ([start, end]): byHand.Pair<byHand.Bound> => [convert(start), convert(end)]),
        MERGES[operation],
        (pairs) => pairs,
      ),
  );
}

/** A union of 10^`power` pieces in all, half in each operand. */
function growth(power: number): Row {
  const size = 10 ** power;
  const setup = async () => {
    const { reals } = await library();
    const [a, b] = [1, 2].map((seed) => setOfPairs(reals, randomPieces(size / 2, seed), (x) => x / 8));
    return workload(
      () => a.union(b),
      (set) => set.size,
    );
  };
  return {
    name: `growth of union, 1e${power}`,
    operations: size,
    ours: { name: "ulpwise", setup },
    peers: [],
    growth: { series: "union", size },
  };
}

function building(count: number): Row {
  return row(
    "build from 1e5 unsorted pairs",
    count,
    ({ integers }) => {
      const pairs = scatteredPairs(count);
      const run = () => integers.set(pairs.map((pair) => integers.closedOpen(pair[0], pair[1])));
      return workload(run, (set) => digestOf(pairsOf(set)));
    },
    "sort and merge",
    () => {
      const pairs = scatteredPairs(count);
      return workload(() => byHand.normalize(pairs), digestOf);
    },
  );
}

function lookups(count: number): Row {
  const side = (has: (point: number) => boolean): Workload => {
    const points = scatteredPairs(count).map(([start]) => start >> 1);
    return workload(() => points.reduce((hits, point) => hits + Number(has(point)), 0), Number);
  };
  return row(
    "has, 1e5 pieces",
    count,
    ({ integers }) => {
      const set = setOfPairs(integers, randomPieces(count, 1), Number);
      return side((point) => set.has(point));
    },
    "binary search over pairs",
    () => {
      const pairs = [...randomPieces(count, 1)];
      return side((point) => byHand.has(pairs, point));
    },
  );
}

/** Every fourth change is a deletion; the others write one of `values` values. */
function changes(
  name: string,
  count: number,
  values: number,
  ours: (lib: Library, pairs: byHand.Pair[]) => Workload,
): Row {
  return row(
    name,
    count,
    (lib) => ours(lib, scatteredPairs(count)),
    "sorted array with splice",
    () => {
      const pairs = scatteredPairs(count);
      return workload(() => {
        const entries: byHand.Entry[] = [];
        for (const [i, pair] of pairs.entries())
          byHand.assign(entries, pair[0], pair[1], i % 4 === 3 ? undefined : i % values);
        return entries;
      }, digestOf);
    },
  );
}

function mutableSet({ MutableIntervalSet, integers }: Library, pairs: byHand.Pair[]): Workload {
  const run = () => {
    const set = new MutableIntervalSet(integers);
    for (const [i, pair] of pairs.entries()) {
      if (i % 4 === 3) set.delete(integers.closedOpen(pair[0], pair[1]));
      else set.add(integers.closedOpen(pair[0], pair[1]));
    }
    return set;
  };
  return workload(run, (set) => digestOf(Array.from(pairsOf(set.toSet()), (pair) => [...pair, 0])));
}

function intervalMap({ IntervalMap, integers }: Library, pairs: byHand.Pair[]): Workload {
  const run = () => {
    const map = new IntervalMap<number, number>(integers);
    for (const [i, pair] of pairs.entries()) {
      if (i % 4 === 3) map.delete(integers.closedOpen(pair[0], pair[1]));
      else map.set(integers.closedOpen(pair[0], pair[1]), i % 3);
    }
    return map;
  };
  return workload(run, (map) =>
    digestOf(Array.from(map, ([{ lower, upper }, value]) => [Number(lower), Number(upper) + 1, value])),
  );
}

export default {
  rows({ quick }) {
    const count = quick ? 300 : 100_000;
    const neverSlower = [
      ...(["integers", "reals"] as const).flatMap((kind) =>
        OPERATIONS.map((operation) => algebra(`${operation}, 1e5 ${kind}`, operation, kind, count)),
      ),
      ...OPERATIONS.map((operation) =>
        algebra(`${operation}, 1e5 evenly spaced`, operation, "integers", count, regularPieces),
      ),
      algebra("union, 1e5 bigints", "union", "bigints", count),
      algebra("union, 1e5 bigints past 2^53", "union", "bigints past 2^53", count),
    ];
    return [
      ...neverSlower.map((entry) => ({ ...entry, target: 1 })),
      algebra("union, 1e5 instants", "union", "instants", count),
      algebra("union, 4 pieces", "union", "reals", 4, randomPieces, 1000),
      algebra("difference, 100 pieces", "difference", "reals", 100, randomPieces, 100),
      building(count),
      lookups(count),
      changes("MutableIntervalSet, 5e4 changes", count / 2, 1, mutableSet),
      changes("IntervalMap, 5e4 changes", count / 2, 3, intervalMap),
      ...(quick ? [2] : [4, 5, 6, 7]).map(growth),
    ];
  },
  figures: ({ quick }) => [
    {
      table: "Memory of a set, bytes per piece",
      name: "integers",
      async measure() {
        const { integers, MutableIntervalSet } = await library();
        const count = quick ? 20_000 : 200_000;
        const build = () => setOfPairs(integers, randomPieces(count, 1), Number);
        return {
          IntervalSet: (await retainedBytes(build)) / count,
          MutableIntervalSet: (await retainedBytes(() => new MutableIntervalSet(integers, build()))) / count,
          "array of pairs": (await retainedBytes(() => [...randomPieces(count, 1)])) / count,
        };
      },
    },
  ],
} satisfies Suite;
