import { readBed, type Track } from "@ulpwise/docs/bed";
import { type Random, seededRandom } from "@ulpwise/tooling/doubles";

export type { Track };

/** Intervals to index, and queries on them. All are half-open, with whole bounds, and none is empty. */
export interface Input {
  readonly entries: Track;
  readonly queries: Track;
}

/** Makes or reads an input, in the process that needs it. */
export type LoadInput = () => Input | Promise<Input>;

// The mean distance between two starts.
const SPACING = 100;

function track(
  size: number,
  seed: number,
  interval: (random: Random, i: number) => [start: number, length: number],
): Track {
  const random = seededRandom(seed);
  const [starts, ends] = [new Float64Array(size), new Float64Array(size)];
  for (let i = 0; i < size; i++) {
    const [start, length] = interval(random, i);
    starts[i] = Math.floor(start);
    ends[i] = starts[i] + Math.ceil(length);
  }
  return { starts, ends };
}

function scattered(
  size: number,
  queries: number,
  length: (random: Random) => number,
  queryLength = SPACING,
): Input {
  return {
    entries: track(size, 1, (random) => [random() * size * SPACING, length(random)]),
    queries: track(queries, 2, (random) => [random() * size * SPACING, queryLength]),
  };
}

/** Each shape of input, by its number of entries and of queries. Neither comes sorted. */
export const SHAPES = {
  /** Two hits for each query. */
  short: (size, queries) => scattered(size, queries, (random) => 1 + random() * 2 * SPACING),
  /** Twenty hits for each query. */
  dense: (size, queries) => scattered(size, queries, (random) => 1 + random() * 20 * SPACING, 10 * SPACING),
  /** Pareto lengths: most are short, and a few span much of the range. */
  "heavy-tailed": (size, queries) =>
    scattered(size, queries, (random) => Math.min(size * SPACING, 30 / (1 - random()) ** 0.9)),
  /** Each entry lies inside the one before. Queries fall in the outermost three: two hits, behind all the misses. */
  nested: (size, queries) => ({
    entries: track(size, 1, (_, i) =>
      ((depth) => [depth * SPACING, 2 * (size - depth) * SPACING])((i * 7919) % size),
    ),
    queries: track(queries, 2, (random) => [(2 * size - 3 * random()) * SPACING - 1, 1]),
  }),
  /** Two hits for each query, of which one is an entry that covers all the others. */
  "one huge": (size, queries) => {
    const input = scattered(size, queries, (random) => 1 + random() * SPACING, SPACING / 2);
    input.entries.starts[0] = 0;
    input.entries.ends[0] = 2 * size * SPACING;
    return input;
  },
} satisfies Record<string, (size: number, queries: number) => Input>;

/** The largest chromosome of one BED file, queried by that of another. Empty intervals are left out. */
export async function bedInput(entriesPath: string, queriesPath: string): Promise<Input> {
  const [entries, queries] = await Promise.all(
    [entriesPath, queriesPath].map(async (path) => {
      const [largest] = [...(await readBed(path)).values()].sort((a, b) => b.starts.length - a.starts.length);
      if (!largest) throw new Error(`${path} has no intervals`);
      const isProper = (_: number, i: number): boolean => largest.starts[i] < largest.ends[i];
      return { starts: largest.starts.filter(isProper), ends: largest.ends.filter(isProper) };
    }),
  );
  return { entries, queries };
}
