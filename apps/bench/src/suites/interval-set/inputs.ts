import type { Domain, IntervalSet } from "@ulpwise/interval-set";
import { seededRandom } from "@ulpwise/tooling/doubles";
import type { Digest } from "../../harness/suite.ts";
import type { Bound, Pair } from "./pairs.ts";

/** Ascending pairs of whole numbers, with random lengths and gaps from 1 to 20. */
export function* randomPieces(count: number, seed: number): Generator<Pair> {
  const random = seededRandom(seed);
  for (let i = 0, end = 0; i < count; i++) {
    const start = end + 1 + Math.floor(random() * 20);
    end = start + 1 + Math.floor(random() * 20);
    yield [start, end];
  }
}

/** Evenly spaced pairs, on which every branch of a merge is predicted. */
export function* regularPieces(count: number, seed: number): Generator<Pair> {
  for (let i = 0; i < count; i++) yield [10 * i + 2 * seed, 10 * i + 2 * seed + 4];
}

/** Pairs in no order, some of which overlap. */
export function scatteredPairs(count: number): Pair[] {
  const random = seededRandom(3);
  return Array.from({ length: count }, () => {
    const start = Math.floor(random() * count * 40);
    return [start, start + 1 + Math.floor(random() * 20)];
  });
}

/** Unites batches, which are small so that the objects of ten million pieces die young. */
export function setOfPairs<T>(
  domain: Domain<T>,
  pairs: Iterable<Pair>,
  convert: (x: number) => T,
): IntervalSet<T> {
  const BATCH = 8192;
  // Each part is larger than the next, so a piece is swept a logarithmic number of times.
  const parts: IntervalSet<T>[] = [];
  let batch = [];
  for (const pair of pairs) {
    if (batch.push(domain.closedOpen(convert(pair[0]), convert(pair[1]))) < BATCH) continue;
    let part = domain.set(batch);
    while (parts.length > 0 && parts[parts.length - 1].size <= part.size)
      part = part.union(parts.pop() as IntervalSet<T>);
    parts.push(part);
    batch = [];
  }
  return parts.reduceRight((set, part) => set.union(part), domain.set(batch));
}

/** The number of half-open pieces, and a hash of their bounds and values. */
export function digestOf(pieces: Iterable<readonly Bound[]>): Digest {
  let [count, hash] = [0, 0];
  for (const piece of pieces) {
    count++;
    for (const x of piece)
      hash = (Math.imul(hash, 31) + (typeof x === "bigint" ? Number(x % 1_000_003n) : x * 8)) | 0;
  }
  return [count, hash];
}

/** The pieces of a bounded set as half-open pairs. */
export function* pairsOf<T>(set: IntervalSet<T>): Generator<Bound[]> {
  for (const { lower, upper, upperClosed } of set) {
    if (typeof upper === "bigint") yield [lower as bigint, upper + BigInt(upperClosed)];
    else yield [Number(lower), Number(upper) + (upperClosed ? 1 : 0)];
  }
}
