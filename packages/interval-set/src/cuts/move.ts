import { type Axis, isBounded, type Key, type Mover, unsupported } from "../axes/axis.ts";
import { between, isEmptySpan, type Span, upperKey } from "../span.ts";
import { unionOfSpans } from "./build.ts";
import { spansOf } from "./cuts.ts";
import type { Cuts } from "./storage.ts";

/** Every piece, moved by `amount`. It throws if rounding would leave nothing of a piece or of a gap. */
export function shift(axis: Axis<unknown>, cuts: Cuts, amount: unknown): Cuts {
  const move = moverOf(axis, amount, "shift");
  if (axis.discrete) return moveBounds(axis, cuts, move, 1);
  // Bounds come in ascending order. Days are exempt, since the ends of months are meant to meet.
  let last: Key;
  let lastMoved: Key;
  const moveApart: Mover = (key, sign) => {
    const moved = move(key, sign);
    if (moved === lastMoved && key !== last) {
      throw new RangeError(
        `shift: ${last} and ${key} would both round to ${moved}, so what lies between them would be lost`,
      );
    }
    last = key;
    lastMoved = moved;
    return moved;
  };
  return moveBounds(axis, cuts, moveApart, 1);
}

/** Every piece, with both bounds moved outward by `amount`. */
export function expand(axis: Axis<unknown>, cuts: Cuts, amount: unknown): Cuts {
  return moveBounds(axis, cuts, moverOf(axis, amount, "expand"), -1);
}

function moverOf(axis: Axis<unknown>, amount: unknown, caller: string): Mover {
  return (axis.mover ?? unsupported(axis, caller, "arithmetic"))(amount, caller);
}

function moveBounds(axis: Axis<unknown>, cuts: Cuts, move: Mover, lowerSign: 1 | -1): Cuts {
  const spans: Span[] = [];
  for (const span of spansOf(cuts)) {
    const lo = isBounded(axis, span.lo) ? move(span.lo, lowerSign) : span.lo;
    let { hi } = span;
    if (isBounded(axis, hi)) {
      hi = move(upperKey(axis, span), 1, span.lo);
      if (axis.discrete) hi = axis.next?.(hi);
    }
    const moved = between(axis, lo, span.loSide, hi, span.hiSide);
    if (!isEmptySpan(axis, moved)) spans.push(moved);
  }
  return unionOfSpans(axis, spans);
}
