import { bisect as bisectByCount, nextUp } from "@ulpwise/ieee-core";
import { type Interval, interval, mag, mid, mig } from "@ulpwise/interval-arith";
import type { Box } from "./tape.ts";

/** A function to maximise. */
export interface Objective {
  /** At least its greatest value on `box`. */
  bound(box: Box): number;
  /** Whether `bound` is near enough to a value that was seen to stop. */
  isTight(bound: number, seen: number): boolean;
  /** Whether inputs between the doubles count. */
  readonly realInputs: boolean;
}

interface Cell {
  readonly box: Box;
  readonly bound: number;
  /** The side to try splitting first. */
  readonly turn: number;
}

/** A binary heap with the greatest bound on top. Of equal bounds, the smallest box, to reach a pole quickly. */
class Cells {
  readonly #heap: Cell[] = [];

  push(cell: Cell): void {
    let at = this.#heap.length;
    for (; at > 0 && Cells.#precedes(cell, this.#heap[(at - 1) >> 1]); at = (at - 1) >> 1)
      this.#heap[at] = this.#heap[(at - 1) >> 1];
    this.#heap[at] = cell;
  }

  pop(): Cell {
    const heap = this.#heap;
    const [top, last] = [heap[0], heap.pop() as Cell];
    let at = 0;
    for (let child = 1; child < heap.length; at = child, child = 2 * at + 1) {
      if (child + 1 < heap.length && Cells.#precedes(heap[child + 1], heap[child])) child++;
      if (!Cells.#precedes(heap[child], last)) break;
      heap[at] = heap[child];
    }
    if (heap.length > 0) heap[at] = last;
    return top;
  }

  static #precedes(a: Cell, b: Cell): boolean {
    return a.bound === b.bound ? a.turn > b.turn : a.bound > b.bound;
  }
}

/** A side whose ends differ by more than this factor is split by exponent. */
const WIDE = 1024;

function splitPoint(side: Interval, isUnbounded: boolean): number | undefined {
  const { lo, hi } = side;
  // A condition such as x !== 0 only helps on a side that ends there.
  if (isUnbounded && lo < 0 && hi > 0) return 0;
  let at = mid(side);
  if (lo < 0 && hi > 0 && mag(side) > WIDE * Math.min(-lo, hi)) at = 0;
  else if (mag(side) > WIDE * (mig(side) || WIDE)) at = lo < 0 && hi > 0 ? 0 : bisectByCount(lo, hi);
  return lo < at && at < hi ? at : undefined;
}

/** A tiny box inside `box`, off centre because round numbers have less rounding error than their neighbours. */
function probeOf(box: Box, realInputs: boolean): Box {
  return box.map(({ lo, hi }) => {
    const at = Math.min(Math.max(lo * 0.4142135623730951 + hi * 0.5857864376269049, lo), hi);
    return interval(at, realInputs && at < hi ? nextUp(at) : at);
  });
}

/** What a search found. */
export interface Maximum {
  readonly bound: number;
  /** Whether more splits would have gained little or nothing. */
  readonly isTight: boolean;
}

/**
 * An upper bound of `objective` on `box`, by best-first branch and bound. The cells always cover the box, so
 * the answer holds whenever the search stops; more `splits` only tighten it.
 *
 * `interval-arith`'s `maximize` takes a formula, and an error bound is none: it steps at each power of two, and is
 * enclosed over computed values. Given its first-order part alone, on FPBench's 34 rational expressions, `maximize`
 * was 1.4 times looser at the median with smooth terms, and took 3.9 times as long with stepped ones.
 */
export function maximise(objective: Objective, box: Box, splits: number): Maximum {
  const cells = new Cells();
  let top: Cell = { box, bound: objective.bound(box), turn: 0 };
  let seen = -Infinity;
  for (let split = 0; split < splits; split++) {
    seen = Math.max(seen, objective.bound(probeOf(top.box, objective.realInputs)));
    if (seen >= top.bound || objective.isTight(top.bound, seen)) return { bound: top.bound, isTight: true };
    let { turn } = top;
    let at: number | undefined;
    while (at === undefined && turn < top.turn + box.length)
      at = splitPoint(top.box[turn++ % box.length], top.bound === Infinity);
    if (at === undefined) break;
    const index = (turn - 1) % box.length;
    for (const side of [interval(top.box[index].lo, at), interval(at, top.box[index].hi)]) {
      const half = top.box.map((other, i) => (i === index ? side : other));
      cells.push({ box: half, bound: Math.min(top.bound, objective.bound(half)), turn });
    }
    top = cells.pop();
  }
  return { bound: top.bound, isTight: false };
}
