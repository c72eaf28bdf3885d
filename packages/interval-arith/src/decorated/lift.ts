// A decorated operation is the bare one, with the weakest of its inputs' decorations and its local one.
import type { Interval } from "../bare/types.ts";
import type { BinaryRule, UnaryRule } from "./local.ts";
import type { DecoratedInterval, DecoratedIntervalLike } from "./types.ts";
import { decorate, nai, operand, strip, weaker } from "./value.ts";

export function unary(
  caller: string,
  x: DecoratedIntervalLike,
  bare: (x: Interval) => Interval,
  rule: UnaryRule,
): DecoratedInterval {
  const checked = operand(x, caller, "x");
  const { decoration } = checked;
  if (decoration === "ill") return nai();
  const part = strip(checked);
  const result = bare(part);
  return decorate(result, decoration === "trv" ? "trv" : weaker(decoration, rule(part, result)));
}

/** `names` are those of the two arguments, for errors. */
export function binary(
  caller: string,
  x: DecoratedIntervalLike,
  y: DecoratedIntervalLike,
  bare: (x: Interval, y: Interval) => Interval,
  rule: BinaryRule,
  names?: readonly [string, string],
): DecoratedInterval {
  const first = operand(x, caller, names?.[0] ?? "x");
  const second = operand(y, caller, names?.[1] ?? "y");
  const decoration = weaker(first.decoration, second.decoration);
  if (decoration === "ill") return nai();
  const a = strip(first);
  const b = strip(second);
  const result = bare(a, b);
  return decorate(result, decoration === "trv" ? "trv" : weaker(decoration, rule(a, b, result)));
}

/** The bare parts of the named arguments, in order, or undefined if any is NaI. */
export function partsOf(
  caller: string,
  named: Record<string, DecoratedIntervalLike>,
): Interval[] | undefined {
  const checked = Object.entries(named).map(([name, x]) => operand(x, caller, name));
  return checked.some((x) => x.decoration === "ill") ? undefined : checked.map(strip);
}

/** What `bare` says of the bare part of `x`, or `ifNaI`. */
export function query<T>(caller: string, x: DecoratedIntervalLike, bare: (x: Interval) => T, ifNaI: T): T {
  const checked = operand(x, caller, "x");
  return checked.decoration === "ill" ? ifNaI : bare(strip(checked));
}

/** As `query`, of two intervals. */
export function relate<T>(
  caller: string,
  x: DecoratedIntervalLike,
  y: DecoratedIntervalLike,
  bare: (x: Interval, y: Interval) => T,
  ifNaI: T,
): T {
  const first = operand(x, caller, "x");
  const second = operand(y, caller, "y");
  return first.decoration === "ill" || second.decoration === "ill"
    ? ifNaI
    : bare(strip(first), strip(second));
}
