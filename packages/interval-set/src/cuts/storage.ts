import { type Axis, BEFORE, type Key } from "../axes/axis.ts";

/**
 * A set, as the strictly ascending cuts at which membership flips, always with the domain's bottom in front
 * and its top behind. Pieces run from cut `first` to `first + 1`, from `first + 2` to `first + 3`, and so
 * on. So a set and its complement differ only in `first`, and share their arrays, which never change.
 */
export interface Cuts {
  readonly keys: Float64Array | readonly Key[];
  readonly sides: Int16Array | readonly number[];
  readonly first: number;
  /**
   * Whether these are packed bigints. Each is then split into the nearest double and a remainder, and
   * `sides` holds twice the remainder plus the side. Such pairs order just as cuts do.
   */
  readonly split: boolean;
}

/** Cuts whose keys are all doubles. */
export interface Packed {
  readonly keys: Float64Array | readonly number[];
  readonly sides: Int16Array | readonly number[];
}

/** Packed cuts in typed arrays. */
export interface Typed {
  readonly keys: Float64Array;
  readonly sides: Int16Array;
}

/** Packed cuts in plain arrays. `sides` may be longer than `keys`. */
export interface Short {
  readonly keys: number[];
  readonly sides: number[];
}

/**
 * Up to this many packed cuts are short. Engines keep the doubles of a plain array unboxed too, and make one
 * at once, whereas making a typed array takes as long as sweeping a hundred pieces.
 */
const MAX_SHORT = 1024;

/** A result that cannot be longer than this is gathered in a scratch, and gets a buffer of just its size. */
const SCRATCH_LENGTH = 8192;

/** Below 2^67, a bigint is within 2^13 of a double, so its remainder and side fit 16 bits. */
const SPLIT_LIMIT = 147573952589676412928;

/** What stands for the side of a split cut, or `undefined` if the key is too large to pack. */
export function splitSide(key: bigint, nearest: number, side: number): number | undefined {
  return Math.abs(nearest) < SPLIT_LIMIT ? 2 * Number(key - BigInt(nearest)) + side : undefined;
}

function rejoin(nearest: number, remainder: number): Key {
  return Number.isSafeInteger(nearest) || !Number.isFinite(nearest)
    ? nearest
    : BigInt(nearest) + BigInt(remainder);
}

export function keyAt(cuts: Cuts, index: number): Key {
  return cuts.split ? rejoin(cuts.keys[index] as number, cuts.sides[index] >> 1) : cuts.keys[index];
}

export function sideAt(cuts: Cuts, index: number): number {
  return cuts.sides[index] & 1;
}

/** Every set of a native domain is packed, unless it has a bigint that is too large. */
export function isPacked(axis: Axis<unknown>, cuts: Cuts): cuts is Cuts & Packed {
  return axis.native && cuts.split === axis.splits;
}

export function isShort(cuts: Packed): cuts is Short {
  return Array.isArray(cuts.keys);
}

function allocate(length: number): Typed {
  const buffer = new ArrayBuffer(10 * length);
  return { keys: new Float64Array(buffer, 0, length), sides: new Int16Array(buffer, 8 * length, length) };
}

// Pushing leaves V8 with arrays that have no holes, one of doubles and one of small integers, as are their slices.
function allocateShort(length: number): Short {
  const keys: number[] = [];
  const sides: number[] = [];
  for (let i = 0; i < length; i++) {
    keys.push(Infinity);
    sides.push(BEFORE);
  }
  return { keys, sides };
}

// No user code runs between filling a scratch and copying the result out.
let typedScratch: readonly Typed[] | undefined;
let shortScratch: Short | undefined;

let allBefore: number[] | undefined;

/** The sides of every short set that is half-open throughout, as discrete ones are. */
export function halfOpenSides(): number[] {
  allBefore ??= allocateShort(MAX_SHORT).sides;
  return allBefore;
}

/** Two operands and a result. */
function scratchAt(slot: number): Typed {
  typedScratch ??= [allocate(MAX_SHORT), allocate(MAX_SHORT), allocate(SCRATCH_LENGTH)];
  return typedScratch[slot];
}

/** Where `length` cuts can be written, to be passed to `store`. */
export function workspace(length: number): Typed {
  return length <= SCRATCH_LENGTH ? scratchAt(2) : allocate(length);
}

/** Where a sweep of two short operands can write, to be passed to `storeShort`. */
export function shortWorkspace(): Short {
  shortScratch ??= allocateShort(2 * MAX_SHORT);
  return shortScratch;
}

/** An operand in typed arrays, which may be longer than it. */
export function operand(cuts: Packed, slot: 0 | 1): Typed {
  const { keys, sides } = cuts;
  return isShort(cuts) ? toTyped(cuts, 0, keys.length, scratchAt(slot)) : ({ keys, sides } as Typed);
}

function toTyped({ keys, sides }: Short, start: number, end: number, target: Typed): Typed {
  for (let i = start; i < end; i++) {
    target.keys[i - start] = keys[i];
    target.sides[i - start] = sides[i];
  }
  return target;
}

/** The same cuts with each key whole. */
export function unpack(cuts: Cuts): Cuts {
  if (!cuts.split) return cuts;
  const keys = Array.from(cuts.keys, (_, i) => keyAt(cuts, i));
  return { keys, sides: keys.map((_, i) => sideAt(cuts, i)), first: cuts.first, split: false };
}

/** Picks the storage for cuts that were gathered in plain arrays. */
export function fromPlain(axis: Axis<unknown>, keys: Key[], sides: number[], first: number): Cuts {
  const packed = axis.native && pack(keys, sides, workspace(keys.length));
  return packed ? store(axis, packed, 0, keys.length, first) : { keys, sides, first, split: false };
}

function pack(keys: Key[], sides: number[], target: Typed): Typed | undefined {
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    const nearest = typeof key === "number" ? key : Number(key);
    const side = typeof key === "bigint" ? splitSide(key, nearest, sides[i]) : sides[i];
    if (side === undefined) return undefined;
    target.keys[i] = nearest;
    target.sides[i] = side;
  }
  return target;
}

/** Picks the storage for the cuts at `start ≤ i < end` of a workspace, so that at most half of it is slack. */
export function store(axis: Axis<unknown>, source: Typed, start: number, end: number, first: number): Cuts {
  if (end - start <= MAX_SHORT) return storeShort(axis, 0, end - start, first, toShort(source, start, end));
  const keys = source.keys.subarray(start, end);
  const sides = source.sides.subarray(start, end);
  const isScratch = source.keys.length === SCRATCH_LENGTH;
  if (!isScratch && 2 * keys.length >= source.keys.length) return { keys, sides, first, split: axis.splits };
  const copy = allocate(keys.length);
  copy.keys.set(keys);
  copy.sides.set(sides);
  return { keys: copy.keys, sides: copy.sides, first, split: axis.splits };
}

/** Copies cuts to the start of the short workspace, and returns the bitwise or of their sides. */
function toShort(source: Typed, start: number, end: number): number {
  const { keys, sides } = shortWorkspace();
  let anySide = BEFORE;
  for (let i = start; i < end; i++) {
    keys[i - start] = source.keys[i];
    sides[i - start] = source.sides[i];
    anySide |= source.sides[i];
  }
  return anySide;
}

/** As `store`, for the short workspace. `anySide` is the bitwise or of the sides. */
export function storeShort(
  axis: Axis<unknown>,
  start: number,
  end: number,
  first: number,
  anySide: number,
): Cuts {
  const source = shortWorkspace();
  if (end - start > MAX_SHORT)
    return store(axis, toTyped(source, start, end, allocate(end - start)), 0, end - start, first);
  const sides = anySide === BEFORE ? halfOpenSides() : source.sides.slice(start, end);
  return { keys: source.keys.slice(start, end), sides, first, split: axis.splits };
}

/** As `store`, for whole pieces at `1 ≤ i < end`. There must be room for a cut on either side of them. */
export function storePieces(axis: Axis<unknown>, source: Typed, end: number): Cuts {
  const { keys, sides } = source;
  const start = end > 1 && keys[1] === -Infinity ? 1 : 0;
  keys[0] = -Infinity;
  if (keys[end - 1] !== Infinity) {
    keys[end] = Infinity;
    sides[end++] = BEFORE;
  }
  return store(axis, source, start, end, 1 - start);
}
