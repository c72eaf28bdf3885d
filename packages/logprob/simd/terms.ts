// The operations of src/kernel/operations.ts, two doubles at a time, with the bits of src/kernel/portable.ts.
import { MATRIX, SCRATCH, TABLE, TOTALS, VECTOR } from "../src/kernel/layout";
import {
  ANCHOR_ROUNDER,
  LARGE_ANCHOR,
  NEGLIGIBLE,
  ROUNDER,
  STEP_HIGH,
  STEP_LOW,
  STEPS_PER_UNIT,
  TERM_POWER,
} from "../src/math/constants";

// Any static data gives the module its one page. Growing would detach a buffer, after which V8 slows
// every typed array in the program.
memory.data(8);

export function greatest(n: i32): f64 {
  let first = f64x2.splat(-Infinity);
  let second = first;
  let unordered = i64x2.splat(0);
  v128.store(n << 3, first);
  v128.store(n << 3, first, 16);
  for (let at = 0; at < n << 3; at += 32) {
    const a = v128.load(at);
    const b = v128.load(at, 16);
    first = f64x2.pmax(first, a);
    second = f64x2.pmax(second, b);
    unordered = v128.or(unordered, v128.or(f64x2.ne(a, a), f64x2.ne(b, b)));
  }
  first = f64x2.pmax(first, second);
  return v128.any_true(unordered) ? NaN : max(f64x2.extract_lane(first, 0), f64x2.extract_lane(first, 1));
}

export function replace(value: f64, by: f64): void {
  let at = 0;
  while (!v128.any_true(f64x2.eq(v128.load(at), f64x2.splat(value)))) at += 16;
  store<f64>(load<f64>(at) === value ? at : at + 8, by);
}

// V8 rebuilds a constant vector on every turn of a loop; one that came from memory stays in a register.
function hoisted(constant: f64): v128 {
  store<f64>(TOTALS * 8, constant);
  return v128.load64_splat(TOTALS * 8);
}

// Two short loops overlap their turns far better than one long one.
export function exponentiate(n: i32, anchor: f64): void {
  store<f64>(n << 3, -Infinity);
  reduce(n, anchor);
  expand(n);
}

// Leaves the remainders in the chunk and the steps in the workspace.
function reduce(n: i32, anchor: f64): void {
  const shift = abs(anchor) < LARGE_ANCHOR ? 0.0 : anchor;
  const offset = anchor - shift;
  const rough = offset + ANCHOR_ROUNDER - ANCHOR_ROUNDER;
  const origin = hoisted(shift);
  const coarse = hoisted(rough);
  const fine = hoisted(offset - rough);
  // At the floor the exponent field is 0, which makes the term 0.
  const floor = hoisted(offset + NEGLIGIBLE);
  // With this offset, the low bits of the rounded sum are the table entry and then the exponent field.
  const rounder = hoisted(<f64>ROUNDER + (1023 + TERM_POWER) * 128);
  const stepsPerUnit = hoisted(STEPS_PER_UNIT);
  const stepHigh = hoisted(STEP_HIGH);
  const stepLow = hoisted(STEP_LOW);
  for (let at = 0; at < n << 3; at += 16) {
    const x = f64x2.pmax(floor, f64x2.sub(v128.load(at), origin));
    const rounded = f64x2.add(f64x2.mul(f64x2.sub(x, coarse), stepsPerUnit), rounder);
    const steps = f64x2.sub(rounded, rounder);
    const near = f64x2.sub(x, f64x2.add(f64x2.mul(steps, stepHigh), coarse));
    const r = f64x2.sub(near, f64x2.add(f64x2.mul(steps, stepLow), fine));
    v128.store(at, r);
    v128.store(at, rounded, SCRATCH * 8);
  }
}

function expand(n: i32): void {
  const second = hoisted(1.0 / 2);
  const third = hoisted(1.0 / 6);
  const fourth = hoisted(1.0 / 24);
  const fifth = hoisted(1.0 / 120);
  let sum = i64x2.splat(0);
  let error = sum;
  for (let at = 0; at < n << 3; at += 16) {
    const r = v128.load(at);
    const square = f64x2.mul(r, r);
    const lower = f64x2.add(second, f64x2.mul(r, third));
    const upper = f64x2.add(fourth, f64x2.mul(r, fifth));
    const series = f64x2.mul(square, f64x2.add(lower, f64x2.mul(square, upper)));
    const even = v128.load((load<i32>(at, SCRATCH * 8) & 127) << 4, TABLE * 8);
    const odd = v128.load((load<i32>(at, SCRATCH * 8 + 8) & 127) << 4, TABLE * 8);
    const power = i64x2.shl(i64x2.shr_u(v128.load(at, SCRATCH * 8), 7), 52);
    const root = f64x2.mul(v128.shuffle<f64>(even, odd, 0, 2), power);
    const growth = f64x2.add(f64x2.add(r, v128.shuffle<f64>(even, odd, 1, 3)), series);
    const term = f64x2.add(root, f64x2.mul(root, growth));
    v128.store(at, term);
    const next = f64x2.add(sum, term);
    error = f64x2.add(error, f64x2.sub(term, f64x2.sub(next, sum)));
    sum = next;
  }
  v128.store(TOTALS * 8, sum);
  v128.store(TOTALS * 8, error, 16);
}

export function multiply(n: i32, factor: f64): void {
  const factors = f64x2.splat(factor);
  for (let at = 0; at < n << 3; at += 32) {
    v128.store(at, f64x2.mul(v128.load(at), factors));
    v128.store(at, f64x2.mul(v128.load(at, 16), factors), 16);
  }
}

export function addRow(n: i32, row: i32): void {
  for (let at = 0, from = row << 3; at < n << 3; at += 32, from += 32) {
    v128.store(at, f64x2.add(v128.load(from, MATRIX * 8), v128.load(at, VECTOR * 8)));
    v128.store(at, f64x2.add(v128.load(from, MATRIX * 8 + 16), v128.load(at, VECTOR * 8 + 16)), 16);
  }
}
