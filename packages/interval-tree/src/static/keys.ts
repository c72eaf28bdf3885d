import { kindOf, lengthOf } from "@ulpwise/tooling/checks";
import { boundName, builtInKind, checkBounds } from "../arguments.ts";
import { BIGINTS, isOpenEnd, type Kind, keyOf, NUMBERS, unsettled } from "../coordinates.ts";
import { type Keys, partitionPoint } from "./axis.ts";

/** The keys of a list of intervals. */
export type KeyPair = readonly [starts: Keys, ends: Keys];

/** Checks a list of intervals and gives their keys. Typed arrays of numbers are their own keys. */
export function keysOf<C>(caller: string, kind: Kind<C>, starts: ArrayLike<C>, ends: ArrayLike<C>): KeyPair {
  const length = lengthOf(caller, "starts", starts);
  lengthOf(caller, "ends", ends, length);
  if (kind === NUMBERS && ArrayBuffer.isView(starts) && ArrayBuffer.isView(ends)) {
    // The first pair shows the type of every element.
    for (let i = 0; i < length; i = nextUnordered(starts, ends, i + 1))
      checkBounds(caller, kind, starts[i], ends[i], i);
    return [starts, ends] as unknown as KeyPair;
  }
  const startKeys = new Float64Array(length);
  const endKeys = new Float64Array(length);
  for (let i = 0; i < length; i++) {
    const start = starts[i];
    const end = ends[i];
    checkBounds(caller, kind, start, end, i);
    startKeys[i] = keyOf(kind, start);
    endKeys[i] = keyOf(kind, end);
  }
  return [startKeys, endKeys];
}

// Inside `keysOf`, this loop was compiled before the code around it had run, and thrown away on every call.
function nextUnordered<C>(starts: ArrayLike<C>, ends: ArrayLike<C>, i: number): number {
  while (i < starts.length && starts[i] <= ends[i]) i++;
  return i;
}

/**
 * A kind whose keys are ranks: 2i + 1 for `dictionary[i]`, and the even numbers for the gaps between.
 * Beside `bigint`s, an open end stays its own key.
 */
export function rankedKind<C>(kind: Kind<C>, dictionary: ArrayLike<C>): Kind<C> {
  const { compare } = kind;
  return {
    ...kind,
    dictionary,
    key(coordinate) {
      if (kind === BIGINTS && isOpenEnd(coordinate)) return coordinate;
      const i = partitionPoint(dictionary.length, (j) => compare(dictionary[j], coordinate) < 0);
      return 2 * i + +(i < dictionary.length && compare(dictionary[i], coordinate) === 0);
    },
    coordinate: (key) => (isOpenEnd(key) ? (key as C) : dictionary[key >> 1]),
  };
}

// The kind of the first finite bound.
function kindAmong<C>(caller: string, starts: ArrayLike<C>, ends: ArrayLike<C>): Kind<C> {
  const length = lengthOf(caller, "ends", ends, lengthOf(caller, "starts", starts));
  for (let i = 0; i < length; i++) {
    if (!isOpenEnd(starts[i])) return builtInKind(caller, boundName("start", i), starts[i]);
    if (!isOpenEnd(ends[i])) return builtInKind(caller, boundName("end", i), ends[i]);
  }
  // An empty `BigInt64Array` or `BigUint64Array` still tells its kind.
  return unsettled(kindOf(starts).startsWith("Big") ? BIGINTS : NUMBERS);
}

const isExactKey = (key: number): boolean => Number.isSafeInteger(key) || isOpenEnd(key);

/** Checks the intervals to store, and gives the kind that keys them, with their keys. */
export function encode<C>(
  caller: string,
  custom: Kind<C> | undefined,
  starts: ArrayLike<C>,
  ends: ArrayLike<C>,
): [Kind<C>, KeyPair] {
  const kind = custom ?? kindAmong(caller, starts, ends);
  const keys = keysOf(caller, custom ? { ...kind, key: () => 0 } : kind, starts, ends);
  if (!custom && (kind !== BIGINTS || keys.every((list) => list.every(isExactKey)))) return [kind, keys];

  const bounds = [...Array.from(starts), ...Array.from(ends)];
  const ranks = new Float64Array(bounds.length);
  const dictionary: C[] = [];
  for (const i of bounds.map((_, j) => j).sort((a, b) => kind.compare(bounds[a], bounds[b]))) {
    const bound = bounds[i];
    if (!custom && isOpenEnd(bound)) ranks[i] = bound;
    else {
      if (!dictionary.length || kind.compare(dictionary.at(-1) as C, bound) < 0) dictionary.push(bound);
      ranks[i] = 2 * dictionary.length - 1;
    }
  }
  return [rankedKind(kind, dictionary), [ranks.subarray(0, starts.length), ranks.subarray(starts.length)]];
}
