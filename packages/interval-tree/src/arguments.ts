import {
  checkFunction,
  checkInteger,
  checkNumber,
  checkObject,
  checkType,
  outOfRange,
  show,
  wrongType,
} from "@ulpwise/tooling/checks";
import { BUILT_IN, isOpenEnd, type Kind, NUMBERS } from "./coordinates.ts";
import type { Length, QueryBound, TreeOptions } from "./types.ts";

/** Checks the options, and gives the kind that `compare` defines, if it is there. It has no keys yet. */
export function customKind<C>(caller: string, options: TreeOptions<C>): Kind<C> | undefined {
  checkObject(caller, "options", options);
  const { closed = false, compare, distance } = options;
  checkType(caller, "closed", closed, "boolean");
  if (distance !== undefined) checkFunction(caller, "distance", distance);
  else if (compare === undefined) return undefined;
  checkFunction(caller, "compare", compare);
  return {
    name: "custom",
    accepts: (value: unknown) => value !== undefined,
    compare,
    distance,
  } as unknown as Kind<C>;
}

/** The options that make another tree like one of this kind. */
export function optionsOf<C>({ name, compare, distance }: Kind<C>, closed: boolean): TreeOptions<C> {
  return (name === "custom" ? { closed, compare, distance } : { closed }) as TreeOptions<C>;
}

/** Throws unless `value` is a whole number that is not negative, or `Infinity`. */
export function checkCount(caller: string, argument: string, value: number): void {
  if (value !== Infinity) checkInteger(caller, argument, value, 0);
}

/** How an error names a bound of a query, or of entry number `entry`. */
export function boundName(bound: string, entry?: number): string {
  return entry === undefined ? bound : `${bound} of interval ${entry}`;
}

/** The built-in kind of `value`. */
export function builtInKind<C>(caller: string, argument: string, value: C): Kind<C> {
  const kind = BUILT_IN.find(({ accepts }) => accepts(value));
  if (!kind) throw wrongType(caller, argument, "a number, bigint or Date (or give compare)", value);
  return kind as Kind<C>;
}

function checkKind<C>(caller: string, kind: Kind<C>, value: C, bound: string, entry?: number): void {
  if (kind.accepts(value)) return;
  throw wrongType(
    caller,
    boundName(bound, entry),
    kind.name === "custom" ? "defined" : `a ${kind.name}`,
    value,
  );
}

/** Throws unless both bounds are of this kind and in order. Gives the kind, which a finite bound settles. */
export function checkBounds<C>(
  caller: string,
  kind: Kind<C>,
  start: QueryBound<C>,
  end: QueryBound<C>,
  entry?: number,
): Kind<C> {
  // Kept apart from the general case so that the engine inlines it into every query.
  if (kind === NUMBERS && typeof start === "number" && typeof end === "number" && start <= end) return kind;
  return checkAnyBounds(caller, kind, start as C, end as C, entry);
}

function checkAnyBounds<C>(caller: string, known: Kind<C>, start: C, end: C, entry?: number): Kind<C> {
  let kind = known;
  if (kind.isUnsettled && !isOpenEnd(start)) kind = builtInKind(caller, boundName("start", entry), start);
  if (kind.isUnsettled && !isOpenEnd(end)) kind = builtInKind(caller, boundName("end", entry), end);
  checkKind(caller, kind, start, "start", entry);
  checkKind(caller, kind, end, "end", entry);
  const order = kind.compare(start, end);
  checkNumber(caller, "the result of compare", order);
  // A total order has a place for NaN, but an interval has none.
  if (order <= 0 && start === start && end === end) return kind;
  throw new RangeError(
    `${caller}: ${boundName("start", entry)} must be at most its end, got ${show(start)} and ${show(end)}`,
  );
}

/** Throws unless `point` is a coordinate of this kind. Gives the kind, as `checkBounds` does. */
export function checkPoint<C>(caller: string, known: Kind<C>, point: C): Kind<C> {
  const kind = known.isUnsettled ? builtInKind(caller, "point", point) : known;
  checkKind(caller, kind, point, "point");
  if (point !== point || kind.compare(point, point) !== 0)
    throw new RangeError(`${caller}: point must not be ${show(point)}`);
  return kind;
}

/** Throws unless `value` is left out or is one of `choices`. */
export function checkChoice(caller: string, argument: string, value: unknown, choices: string[]): void {
  if (value === undefined || choices.includes(value as string)) return;
  const error = typeof value === "string" ? outOfRange : wrongType;
  throw error(caller, argument, choices.map(show).join(" or "), value);
}

/** The kind's `distance`, which a method that measures cannot do without. */
export function distanceOf<C>(caller: string, { distance }: Kind<C>): (from: C, to: C) => Length<C> {
  checkFunction(caller, "the tree's distance option", distance);
  return (from, to) => {
    const length = distance?.(from, to) as Length<C>;
    if (length >= 0) return length;
    throw outOfRange(caller, "the result of distance", "0 or more", length);
  };
}
