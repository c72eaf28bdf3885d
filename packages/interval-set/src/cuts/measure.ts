import { type Axis, isBounded, type Key, unsupported } from "../axes/axis.ts";
import { upperKey } from "../span.ts";
import { lastCut, pieceCount, spanAt } from "./cuts.ts";
import { type Cuts, keyAt } from "./storage.ts";

type Amount = number | bigint;

function isUnbounded(axis: Axis<unknown>, cuts: Cuts): boolean {
  return (
    pieceCount(cuts) > 0 &&
    !(isBounded(axis, cuts.keys[cuts.first]) && isBounded(axis, cuts.keys[lastCut(cuts)]))
  );
}

/** The sum of upper minus lower over the pieces. */
export function width(axis: Axis<unknown>, cuts: Cuts): Amount {
  const distance = axis.distance ?? unsupported(axis, "width", "a distance");
  return total(axis, cuts, "width", distance, (i) => upperKey(axis, spanAt(cuts, i)));
}

/** The number of members. In a continuous domain it is finite only for a set of single points. */
export function count(axis: Axis<unknown>, cuts: Cuts): Amount {
  const pieceSize =
    axis.count ?? ((from: Key, to: Key): number => (axis.order(from, to) === 0 ? 1 : Infinity));
  return total(axis, cuts, "count", pieceSize, (i) => keyAt(cuts, i + 1));
}

function total(
  axis: Axis<unknown>,
  cuts: Cuts,
  caller: string,
  measure: (from: Key, to: Key) => Amount,
  endOf: (index: number) => Key,
): Amount {
  if (isUnbounded(axis, cuts)) return Infinity;
  const { keys, first } = cuts;
  let sum = axis.zero;
  for (let i = first; i + 1 < keys.length; i += 2) {
    const part = measure(keyAt(cuts, i), endOf(i));
    sum = i === first ? part : (sum as number) + (part as number);
  }
  if (!axis.whole || sum <= Number.MAX_SAFE_INTEGER || sum === Infinity) return sum;

  let exact = 0n;
  for (let i = first; i + 1 < keys.length; i += 2)
    exact += BigInt(endOf(i) as number) - BigInt(keys[i] as number);
  if (BigInt(Number(exact)) === exact) return Number(exact);
  throw new RangeError(`${caller}: the result, ${exact}, is too large for a number to hold exactly`);
}
