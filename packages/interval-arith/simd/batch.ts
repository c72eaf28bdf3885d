// Interval arithmetic on columns of valid intervals, one per vector. A kernel takes the byte offsets in ARENA of
// the columns `to`, `first` and `second`, and a number of rows. It writes each row's result to `to`, which may be an
// operand, but for the rows that it lists in DEFERRED (bounds near overflow or underflow, mostly) and leaves for the
// scalar code. It returns their number. An interval travels as (-lo, hi), so that both lanes round up.

/** The most rows in a column: two such columns fit a first-level cache. */
export const CAPACITY: i32 = 768;
/** Room for intervals, in all columns together. */
export const ARENA_SIZE: i32 = 3584;
export const ARENA: usize = memory.data(16 * ARENA_SIZE, 16);
export const DEFERRED: usize = memory.data(4 * CAPACITY, 16);

// V8 rebuilds a vector literal from integer registers at every use, so the hot constants are loaded (8% faster).
const LOWER_SIGN: usize = memory.data<f64>([-0.0, 0.0], 16);
const MINUS_INFINITY: usize = memory.data<f64>([-Infinity, -Infinity], 16);
const SPLITTER: usize = memory.data<f64>([134217729, 134217729], 16);
/** Below this magnitude the error of a product may underflow. */
const TINY: usize = memory.data<f64>([1e-290, 1e-290], 16);

/** Turns (lo, hi) into (-lo, hi) and back. */
function mirror(x: v128): v128 {
  return v128.xor(x, v128.load(LOWER_SIGN));
}

/** Exchanges the lanes. */
function swap(x: v128): v128 {
  return v128.shuffle<f64>(x, x, 1, 0);
}

/** All ones in each lane that is below zero. */
function isNegative(x: v128): v128 {
  return f64x2.lt(x, f64x2.splat(0));
}

/** All ones in each lane that is zero. */
function isZero(x: v128): v128 {
  return f64x2.eq(x, f64x2.splat(0));
}

/** Each lane of x, or the other lane where `mask` is set. */
function swapWhere(mask: v128, x: v128): v128 {
  return v128.xor(x, v128.and(mask, v128.xor(x, swap(x))));
}

/** The next double up where `mask` is set, for nonzero lanes: their bits count away from zero. */
function stepUp(x: v128, mask: v128): v128 {
  const negative = isNegative(x);
  return i64x2.add(x, i64x2.sub(negative, v128.xor(mask, negative)));
}

/** The upper 26 bits, by Veltkamp's split. */
function highHalf(x: v128): v128 {
  const spread = f64x2.mul(x, v128.load(SPLITTER));
  return f64x2.sub(spread, f64x2.sub(spread, x));
}

/** x × y - near exactly, by Dekker's product, where `isTrusted` holds. */
function productError(x: v128, y: v128, near: v128): v128 {
  const xHigh = highHalf(x);
  const yHigh = highHalf(y);
  const xLow = f64x2.sub(x, xHigh);
  const yLow = f64x2.sub(y, yHigh);
  const leading = f64x2.sub(f64x2.mul(xHigh, yHigh), near);
  const middle = f64x2.add(f64x2.add(leading, f64x2.mul(xHigh, yLow)), f64x2.mul(xLow, yHigh));
  return f64x2.add(middle, f64x2.mul(xLow, yLow));
}

/** All ones where nothing in `productError` underflowed or overflowed. NaN fails the comparison. */
function isTrusted(error: v128, near: v128): v128 {
  return f64x2.lt(f64x2.add(f64x2.abs(error), v128.load(TINY)), f64x2.abs(near));
}

function get(at: usize): v128 {
  return v128.load(at, ARENA);
}

/** Adding 0 turns -0 into +0. */
function set(at: usize, x: v128): void {
  v128.store(at, f64x2.add(x, f64x2.splat(0)), ARENA);
}

/** Stores (-lo, hi) as an interval. */
function put(at: usize, mirrored: v128): void {
  set(at, mirror(mirrored));
}

function putEmpty(at: usize): void {
  v128.store(at, f64x2(Infinity, -Infinity), ARENA);
}

function defer(at: usize, deferred: i32): i32 {
  store<u32>(4 * deferred, <u32>at >> 3, DEFERRED);
  return deferred + 1;
}

function isEmpty(x: v128): bool {
  return f64x2.extract_lane(x, 0) === Infinity;
}

function isMixed(x: v128): bool {
  return i64x2.all_true(f64x2.gt(mirror(x), f64x2.splat(0)));
}

function isInfinite(x: v128): v128 {
  return f64x2.eq(f64x2.abs(x), f64x2.splat(Infinity));
}

/** Whether the first CAPACITY intervals are all nonempty. The width is NaN for two equal infinities. */
export function areNonempty(): bool {
  let all = i64x2.splat(-1);
  for (let at: usize = 0; at < (<usize>CAPACITY) << 4; at += 32) {
    const lo = v128.shuffle<f64>(get(at), get(at + 16), 0, 2);
    const hi = v128.shuffle<f64>(get(at), get(at + 16), 1, 3);
    all = v128.and(all, f64x2.ge(f64x2.sub(hi, lo), f64x2.splat(0)));
  }
  return i64x2.all_true(all);
}

/** Holds for every operand: a sum that overflows to -∞ steps back, and empty is (-∞, -∞). */
function sumUp(x: v128, y: v128): v128 {
  const sum = f64x2.add(x, y);
  // Taking away the larger operand is exact, and the other test cannot hold unless the sum fell short.
  const isShort = v128.or(f64x2.lt(f64x2.sub(sum, x), y), f64x2.lt(f64x2.sub(sum, y), x));
  // Empty plus unbounded is NaN, which `pmax` passes over.
  return f64x2.pmax(v128.load(MINUS_INFINITY), stepUp(sum, isShort));
}

export function add(to: usize, first: usize, second: usize, count: i32): i32 {
  for (let at: usize = 0; at < (<usize>count) << 4; at += 16)
    put(to + at, sumUp(mirror(get(first + at)), mirror(get(second + at))));
  return 0;
}

export function sub(to: usize, first: usize, second: usize, count: i32): i32 {
  for (let at: usize = 0; at < (<usize>count) << 4; at += 16)
    put(to + at, sumUp(mirror(get(first + at)), swap(mirror(get(second + at)))));
  return 0;
}

/** x × y rounded up, with 0 × ∞ = 0. A lane that needs the scalar code is NaN. */
function productUp(x: v128, y: v128): v128 {
  const product = f64x2.mul(x, y);
  const error = productError(x, y, product);
  const rounded = stepUp(product, f64x2.gt(error, f64x2.splat(0)));
  const trusted = isTrusted(error, product);
  if (i64x2.all_true(trusted)) return rounded;
  const unbounded = v128.bitselect(product, f64x2.splat(NaN), v128.or(isInfinite(x), isInfinite(y)));
  return v128.andnot(v128.bitselect(rounded, unbounded, trusted), v128.or(isZero(x), isZero(y)));
}

function isSettled(x: v128): bool {
  return i64x2.all_true(f64x2.eq(x, x));
}

// Swizzle indices that pick a bound of x = [a, b] or y = [c, d].
const A: u64 = 0x0706050403020100;
const B: u64 = 0x0f0e0d0c0b0a0908;
const C: u64 = A;
const D: u64 = B;

// The sign table, by sign bits: "B, A, C, D" is [bc, ad]. Where the bits are reversed, the interval is
// empty or zero, and any factors will do.
// biome-ignore format: a table
const FACTORS: usize = memory.data<u64>([
  // y ≥ 0     y mixed      reversed     y ≤ 0
  A, B, C, D,  B, B, C, D,  A, B, C, D,  B, A, C, D, // x ≥ 0
  A, B, D, D,  B, B, C, D,  A, B, C, D,  B, A, C, C, // x mixed
  A, B, C, D,  A, B, C, D,  A, B, C, D,  A, B, C, D, // reversed
  A, B, D, C,  A, A, D, C,  A, B, C, D,  B, A, D, C, // x ≤ 0
], 16);
const BOTH_MIXED: i32 = 0b0101;

/** Adding |x| times this moves a normal lower bound down, and an upper one up, by one double (Rump and others). */
const OUTWARD: usize = memory.data<f64>([-1.1102230246251568e-16, 1.1102230246251568e-16], 16);

/** The product of any two intervals as (-lo, hi), given the factors from the table. */
function anyProduct(x: v128, y: v128, first: v128, second: v128, signs: i32): v128 {
  if (isEmpty(x) || isEmpty(y)) return v128.load(MINUS_INFINITY);
  const result = productUp(mirror(first), second);
  if (signs !== BOTH_MIXED) return result;
  // That was [bc, bd], and [ad, ac] competes.
  return f64x2.max(result, productUp(mirror(v128.shuffle<f64>(x, x, 0, 0)), swap(y)));
}

export function mul(to: usize, first: usize, second: usize, count: i32): i32 {
  let deferred = 0;
  for (let at: usize = 0; at < (<usize>count) << 4; at += 16) {
    const x = get(first + at);
    const y = get(second + at);
    const signs = (i64x2.bitmask(x) << 2) + i64x2.bitmask(y);
    const ofX = i8x16.swizzle(x, v128.load(signs << 5, FACTORS));
    const ofY = i8x16.swizzle(y, v128.load(signs << 5, FACTORS + 16));
    const product = f64x2.mul(ofX, ofY);
    const error = inline.always(productError(ofX, ofY, product));
    if (i64x2.bitmask(isTrusted(error, product)) === 0b11 && signs !== BOTH_MIXED) {
      const isInside = f64x2.gt(mirror(error), f64x2.splat(0));
      const step = f64x2.mul(f64x2.abs(product), v128.load(OUTWARD));
      v128.store(to + at, f64x2.add(product, v128.and(step, isInside)), ARENA);
      continue;
    }
    const result = anyProduct(get(first + at), get(second + at), ofX, ofY, signs);
    if (isSettled(result)) put(to + at, result);
    else deferred = defer(at, deferred);
  }
  return deferred;
}

/** The least and the greatest absolute value in a nonempty interval. */
function magnitudes(x: v128): v128 {
  return f64x2.pmax(f64x2.pmax(x, f64x2.neg(swap(x))), f64x2.splat(0));
}

export function abs(to: usize, first: usize, _: usize, count: i32): i32 {
  for (let at: usize = 0; at < (<usize>count) << 4; at += 16) {
    const x = get(first + at);
    set(to + at, isEmpty(x) ? x : magnitudes(x));
  }
  return 0;
}

export function neg(to: usize, first: usize, _: usize, count: i32): i32 {
  for (let at: usize = 0; at < (<usize>count) << 4; at += 16) set(to + at, f64x2.neg(swap(get(first + at))));
  return 0;
}

/** Replaces each bound -0 with +0. */
export function tidy(to: usize, first: usize, _: usize, count: i32): i32 {
  for (let at: usize = 0; at < (<usize>count) << 4; at += 16) set(to + at, get(first + at));
  return 0;
}

export function sqr(to: usize, first: usize, _: usize, count: i32): i32 {
  let deferred = 0;
  for (let at: usize = 0; at < (<usize>count) << 4; at += 16) {
    const x = get(first + at);
    const sizes = magnitudes(x);
    const result = inline.always(productUp(mirror(sizes), sizes));
    if (isEmpty(x)) putEmpty(to + at);
    else if (isSettled(result)) put(to + at, result);
    else deferred = defer(at, deferred);
  }
  return deferred;
}

export function div(to: usize, first: usize, second: usize, count: i32): i32 {
  let deferred = 0;
  for (let at: usize = 0; at < (<usize>count) << 4; at += 16) {
    const x = get(first + at);
    const y = get(second + at);
    // For a divisor of one sign, the sign table; that sign then moves to the dividend.
    const chosen = swapWhere(isNegative(y), x);
    const divisor = f64x2.abs(swapWhere(isNegative(chosen), swap(y)));
    const dividend = mirror(v128.xor(chosen, v128.and(y, f64x2.splat(-0.0))));
    const quotient = f64x2.div(dividend, divisor);
    const excess = productError(quotient, divisor, dividend);
    const isNormal = v128.and(isTrusted(excess, dividend), f64x2.gt(f64x2.abs(quotient), v128.load(TINY)));
    const isExact = v128.andnot(isZero(dividend), isInfinite(divisor));
    const hasOneSign = f64x2.gt(f64x2.mul(y, swap(y)), f64x2.splat(0));
    if (i64x2.all_true(v128.and(v128.or(isNormal, isExact), hasOneSign))) {
      put(to + at, stepUp(quotient, isNegative(excess)));
    } else if (isEmpty(x) || isEmpty(y)) {
      putEmpty(to + at);
    } else if (isMixed(y) && !i64x2.all_true(isZero(x))) {
      put(to + at, f64x2.splat(Infinity));
    } else {
      deferred = defer(at, deferred);
    }
  }
  return deferred;
}

export function sqrt(to: usize, first: usize, _: usize, count: i32): i32 {
  let deferred = 0;
  for (let at: usize = 0; at < (<usize>count) << 4; at += 16) {
    const x = get(first + at);
    const square = f64x2.pmax(x, f64x2.splat(0));
    const root = f64x2.sqrt(square);
    const excess = productError(root, root, square);
    const isExact = v128.or(isZero(square), isInfinite(square));
    if (f64x2.extract_lane(x, 1) < 0) putEmpty(to + at);
    else if (i64x2.all_true(v128.or(isTrusted(excess, square), isExact)))
      put(to + at, stepUp(mirror(root), isNegative(mirror(excess))));
    else deferred = defer(at, deferred);
  }
  return deferred;
}

const LEAST_POWER: usize = memory.data<f64>([1e-270, 1e-270], 16);
const GREATEST_POWER: usize = memory.data<f64>([1e290, 1e290], 16);
const LEAST_SURE_REST: usize = memory.data<f64>([1e-27, 1e-27], 16);

/**
 * Every row of `second` holds the same exponent, and those from 2 to 16 are done here. The method and its error
 * bound are those of `raise` in src/bare/small-powers.ts.
 */
export function pown(to: usize, first: usize, second: usize, count: i32): i32 {
  const exponent = load<f64>(second, ARENA);
  if (exponent === 2) return sqr(to, first, second, count);
  const isSmall = exponent > 2 && exponent <= 16;
  const n = isSmall ? <i32>exponent : 0;
  let deferred = 0;
  for (let at: usize = 0; at < (<usize>count) << 4; at += 16) {
    const given = get(first + at);
    const x = n & 1 ? given : magnitudes(given);
    let head = x;
    let tail = f64x2.splat(0);
    let errors = tail;
    for (let k = 1; k < n; k++) {
      const product = f64x2.mul(head, x);
      const error = inline.always(productError(head, x, product));
      head = product;
      tail = f64x2.add(f64x2.mul(tail, x), error);
      errors = f64x2.add(errors, f64x2.abs(error));
    }
    const nearest = f64x2.add(head, tail);
    const rest = f64x2.sub(tail, f64x2.sub(nearest, head));
    const size = f64x2.abs(nearest);
    const isNormal = v128.and(
      f64x2.gt(size, v128.load(LEAST_POWER)),
      f64x2.lt(size, v128.load(GREATEST_POWER)),
    );
    const isFar = f64x2.gt(f64x2.abs(rest), f64x2.mul(size, v128.load(LEAST_SURE_REST)));
    const isSure = v128.or(v128.and(isNormal, v128.or(isFar, isZero(errors))), isZero(x));
    if (isSmall && i64x2.all_true(isSure) && !isEmpty(given)) {
      const isInside = f64x2.gt(mirror(rest), f64x2.splat(0));
      set(to + at, f64x2.add(nearest, v128.and(f64x2.mul(size, v128.load(OUTWARD)), isInside)));
    } else deferred = defer(at, deferred);
  }
  return deferred;
}
