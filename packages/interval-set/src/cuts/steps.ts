import { AFTER, type Axis, BEFORE, type Key, precedes, type Stepper, unsupported } from "../axes/axis.ts";
import { type Span, upperKey } from "../span.ts";
import { spansOf } from "./cuts.ts";
import type { Cuts } from "./storage.ts";

/** Bad arguments throw here, not when the first item is asked for. */
function stepperFor(
  axis: Axis<unknown>,
  cuts: Cuts,
  step: unknown,
  caller: string,
  argument: string,
): Stepper {
  const advance = (axis.stepper ?? unsupported(axis, caller, "steps"))(step, caller, argument);
  if (cuts.first === 0 && cuts.keys[0] === axis.bottom) {
    throw new RangeError(`${caller}: the set must have a lower bound to start from, got -∞`);
  }
  return advance;
}

/** The members at whole steps from each piece's lower bound. */
export function values<T>(axis: Axis<T>, cuts: Cuts, step: unknown): IterableIterator<T> {
  return walk(axis, cuts, stepperFor(axis, cuts, step, "values", "step"));
}

function* walk<T>(axis: Axis<T>, cuts: Cuts, advance: Stepper): Generator<T, void, undefined> {
  for (const { lo, loSide, hi, hiSide } of spansOf(cuts)) {
    let key: Key | undefined = lo;
    for (let index = 0; key !== undefined && precedes(axis, key, BEFORE, hi, hiSide); index++) {
      const value = axis.decode(key);
      // A piece without an upper bound runs past the safe integers, or the last Date.
      if (hi === axis.top) axis.encode(value, "values", "the next value");
      if (index > 0 || loSide !== AFTER) yield value;
      if (hiSide === AFTER && axis.order(key, hi) === 0) break;
      key = advance(key, lo, index);
    }
  }
}

/** What `make` returns for each half-open span of one length that fits, counted from each piece's lower bound. */
export function slots<Slot>(
  axis: Axis<unknown>,
  cuts: Cuts,
  length: unknown,
  make: (span: Span) => Slot,
): IterableIterator<Slot> {
  // Unlike a step, a length has no default.
  if (length === undefined) throw new TypeError("slots: length must be given, as in slots(30)");
  return tile(axis, cuts, stepperFor(axis, cuts, length, "slots", "length"), make);
}

function* tile<Slot>(
  axis: Axis<unknown>,
  cuts: Cuts,
  advance: Stepper,
  make: (span: Span) => Slot,
): Generator<Slot, void, undefined> {
  for (const { lo, loSide, hi } of spansOf(cuts)) {
    for (let from = lo, index = 0; axis.order(from, hi) < 0; index++) {
      let to = advance(from, lo, index);
      if (to === undefined) break;
      if (axis.order(to, hi) > 0) {
        if (!axis.overshootsByRounding?.(lo, from, to, hi)) break;
        to = hi;
      }
      const slot = { lo: from, loSide: BEFORE, hi: to, hiSide: BEFORE };
      if (hi === axis.top) axis.encode(axis.decode(upperKey(axis, slot)), "slots", "the next slot's end");
      if (index > 0 || loSide !== AFTER) yield make(slot);
      from = to;
    }
  }
}
