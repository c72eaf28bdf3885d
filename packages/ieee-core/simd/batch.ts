// The first tries of src/elementary/quick, two doubles at a time. Each kernel does the roundings of the one that it
// names, in the same order, so the bound derived there holds here. It replaces the first `count` VALUES by their
// results, but for those that are out of its range or fail the rounding test. Those it leaves as they are and lists in
// DEFERRED, and it returns their number. The tables and the other arguments come from quick/parameters.ts.

/** Values per chunk, an even number. With a table they fit a first-level cache. */
export const CAPACITY: i32 = 512;
export const VALUES: usize = memory.data(8 * CAPACITY, 16);
export const DEFERRED: usize = memory.data(4 * CAPACITY, 16);
export const EXP_TABLE: usize = memory.data(8 * 512, 64);
export const LOG_TABLE: usize = memory.data(8 * 1024, 64);
export const SINE_TABLE: usize = memory.data(8 * 1024, 64);

// What a first loop leaves for a second. Two short loops overlap their turns better than one: log gained a fifth.
const REMAINDERS: usize = memory.data(8 * CAPACITY, 16);
const HEADS: usize = memory.data(8 * CAPACITY, 16);
const RESTS: usize = memory.data(8 * CAPACITY, 16);
const STEPS: usize = memory.data(8 * CAPACITY, 16);

const SCRATCH: usize = memory.data(8, 8);

// Adding and subtracting these rounds to an integer, and to a multiple of 2^-26. In between, the low bits of the first
// sum are that integer.
const GRID_0: f64 = 6755399441055744;
const GRID_26: f64 = 100663296;

// V8 rebuilds a vector literal at every use; one that came from memory is built once.
function splat(constant: f64): v128 {
  store<f64>(SCRATCH, constant);
  return v128.load64_splat(SCRATCH);
}

function twoTo(exponent: i64): v128 {
  return splat(reinterpret<f64>((1023 + exponent) << 52));
}

function add(a: v128, b: v128): v128 {
  return f64x2.add(a, b);
}

function sub(a: v128, b: v128): v128 {
  return f64x2.sub(a, b);
}

function mul(a: v128, b: v128): v128 {
  return f64x2.mul(a, b);
}

/** The first entries of two rows of a table. */
function firsts(a: v128, b: v128): v128 {
  return v128.shuffle<f64>(a, b, 0, 2);
}

/** The second entries of two rows. */
function seconds(a: v128, b: v128): v128 {
  return v128.shuffle<f64>(a, b, 1, 3);
}

/** The rounding test for the pair at byte `at`. Returns the new number of deferred values. */
function finish(at: i32, hi: v128, lo: v128, error: v128, isInRange: v128, deferred: i32): i32 {
  const least = add(hi, sub(lo, error));
  const isDecided = v128.and(isInRange, f64x2.eq(least, add(hi, add(lo, error))));
  const lanes = i64x2.bitmask(isDecided);
  if (lanes === 3) {
    v128.store(at, least, VALUES);
    return deferred;
  }
  v128.store(at, v128.bitselect(least, v128.load(at, VALUES), isDecided), VALUES);
  if (!(lanes & 1)) store<i32>(deferred++ << 2, at >> 3, DEFERRED);
  if (!(lanes & 2)) store<i32>(deferred++ << 2, (at >> 3) + 1, DEFERRED);
  return deferred;
}

/** `splitExpKernel`. */
export function exp(count: i32, inverseStep: f64, step1: f64, step2: f64): i32 {
  const INVERSE_STEP = splat(inverseStep);
  const STEP_1 = splat(step1);
  const STEP_2 = splat(step2);
  const WHOLE = splat(GRID_0);
  const FINE = splat(GRID_26);
  const C0 = splat(1);
  const C2 = splat(0.5);
  const C3 = splat(1.0 / 6);
  const C4 = splat(1.0 / 24);
  const C5 = splat(1.0 / 120);
  const C6 = splat(1.0 / 720);
  const LIMIT = splat(640);
  const ERROR = twoTo(-69);
  let deferred = 0;
  for (let at = 0; at < count << 3; at += 16) {
    const x = v128.load(at, VALUES);
    const k = add(mul(x, INVERSE_STEP), WHOLE);
    const steps = sub(k, WHOLE);
    const left = v128.load((i32x4.extract_lane(k, 0) & 255) << 4, EXP_TABLE);
    const right = v128.load((i32x4.extract_lane(k, 2) & 255) << 4, EXP_TABLE);
    const exact = sub(x, mul(steps, STEP_1));
    const small = sub(seconds(left, right), mul(steps, STEP_2));
    const r = add(exact, small);
    const rHi = sub(add(r, FINE), FINE);
    const rLo = add(sub(exact, rHi), small);
    const z = mul(r, r);
    // Adding k >> 8 to the exponent field multiplies by that power of two.
    const power = i64x2.add(firsts(left, right), i64x2.shl(i64x2.shr_u(k, 8), 52));
    const series = add(add(C2, mul(r, C3)), mul(z, add(add(C4, mul(r, C5)), mul(z, C6))));
    const hi = mul(power, add(C0, rHi));
    const lo = mul(power, add(rLo, mul(z, series)));
    deferred = inline.always(finish(at, hi, lo, mul(power, ERROR), f64x2.lt(f64x2.abs(x), LIMIT), deferred));
  }
  return deferred;
}

/** `quickLogKernel`. */
export function log(count: i32, step1: f64, step2: f64): i32 {
  const STEP_1 = splat(step1);
  const STEP_2 = splat(step2);
  const LAST_44_BITS = splat(reinterpret<f64>(((<i64>1) << 44) - 1));
  const ONE = splat(1);
  const TWO_TO_52 = twoTo(52);
  const BIAS = add(TWO_TO_52, splat(1023));
  const C2 = splat(0.5);
  const C3 = splat(1.0 / 3);
  const C4 = splat(0.25);
  const C5 = splat(0.2);
  const C6 = splat(1.0 / 6);
  const C7 = splat(1.0 / 7);
  const LEAST = twoTo(-1022);
  const MOST = splat(f64.MAX_VALUE);
  const ERROR = twoTo(-67);
  let deferred = 0;
  for (let at = 0; at < count << 3; at += 16) {
    const x = v128.load(at, VALUES);
    const leftRow = (load<i32>(at, VALUES + 4) >> 7) & (255 << 5);
    const rightRow = (load<i32>(at, VALUES + 12) >> 7) & (255 << 5);
    const left = v128.load(leftRow, LOG_TABLE);
    const right = v128.load(rightRow, LOG_TABLE);
    const leftLog = v128.load(leftRow, LOG_TABLE + 16);
    const rightLog = v128.load(rightRow, LOG_TABLE + 16);
    // Bits that are put in the significand of a power of two become a number once that power is subtracted.
    const fraction = sub(v128.or(v128.and(x, LAST_44_BITS), ONE), ONE);
    const e = sub(v128.or(i64x2.shr_u(x, 52), TWO_TO_52), BIAS);
    const r = add(mul(fraction, firsts(left, right)), seconds(left, right));
    const whole = add(mul(e, STEP_1), firsts(leftLog, rightLog));
    const hi = add(whole, r);
    v128.store(at, r, REMAINDERS);
    v128.store(at, hi, HEADS);
    v128.store(at, add(sub(r, sub(hi, whole)), add(mul(e, STEP_2), seconds(leftLog, rightLog))), RESTS);
  }
  for (let at = 0; at < count << 3; at += 16) {
    const x = v128.load(at, VALUES);
    const r = v128.load(at, REMAINDERS);
    const hi = v128.load(at, HEADS);
    const z = mul(r, r);
    const higher = add(sub(mul(r, C5), C4), mul(z, sub(mul(r, C7), C6)));
    const tail = add(mul(z, sub(mul(r, C3), C2)), mul(mul(z, z), higher));
    const lo = add(v128.load(at, RESTS), tail);
    const isNormal = v128.and(f64x2.ge(x, LEAST), f64x2.le(x, MOST));
    deferred = inline.always(finish(at, hi, lo, ERROR, isNormal, deferred));
  }
  return deferred;
}

/** `quickSineKernel`. */
export function sine(count: i32, shift: i32, inverseStep: f64, step1: f64, step2: f64, step3: f64): i32 {
  const INVERSE_STEP = splat(inverseStep);
  const STEP_1 = splat(step1);
  const STEP_2 = splat(step2);
  const STEP_3 = splat(step3);
  const WHOLE = splat(GRID_0);
  const FINE = splat(GRID_26);
  const C2 = splat(0.5);
  const C3 = splat(1.0 / 6);
  const C4 = splat(1.0 / 24);
  const C5 = splat(1.0 / 120);
  const C6 = splat(1.0 / 720);
  const LIMIT = twoTo(20);
  const ERROR = twoTo(-63);
  let deferred = 0;
  for (let at = 0; at < count << 3; at += 16) {
    const x = v128.load(at, VALUES);
    const k = add(mul(x, INVERSE_STEP), WHOLE);
    const steps = sub(k, WHOLE);
    const exact = sub(sub(x, mul(steps, STEP_1)), mul(steps, STEP_2));
    const rHi = sub(add(exact, FINE), FINE);
    const small = mul(steps, STEP_3);
    v128.store(at, k, STEPS);
    v128.store(at, sub(exact, small), REMAINDERS);
    v128.store(at, rHi, HEADS);
    v128.store(at, sub(sub(exact, rHi), small), RESTS);
  }
  for (let at = 0; at < count << 3; at += 16) {
    const x = v128.load(at, VALUES);
    const leftRow = load<i32>(at, STEPS) + shift;
    const rightRow = load<i32>(at, STEPS + 8) + shift;
    const leftSine = v128.load((leftRow & 511) << 4, SINE_TABLE);
    const rightSine = v128.load((rightRow & 511) << 4, SINE_TABLE);
    const leftCosine = v128.load(((leftRow + 128) & 511) << 4, SINE_TABLE);
    const rightCosine = v128.load(((rightRow + 128) & 511) << 4, SINE_TABLE);
    const s = firsts(leftSine, rightSine);
    const sLo = seconds(leftSine, rightSine);
    const c = firsts(leftCosine, rightCosine);
    const cLo = seconds(leftCosine, rightCosine);
    const r = v128.load(at, REMAINDERS);
    const z = mul(r, r);
    const odd = mul(mul(add(c, cLo), r), sub(mul(z, C5), C3));
    const even = mul(add(s, sLo), sub(mul(z, sub(C4, mul(z, C6))), C2));
    const hi = add(s, mul(c, v128.load(at, HEADS)));
    const lo = add(add(add(sLo, mul(cLo, r)), mul(c, v128.load(at, RESTS))), mul(z, add(odd, even)));
    deferred = inline.always(finish(at, hi, lo, ERROR, f64x2.lt(f64x2.abs(x), LIMIT), deferred));
  }
  return deferred;
}
