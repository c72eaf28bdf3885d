import { show, wrongType } from "@ulpwise/tooling/checks";

/** The least and greatest value of each variable, as `[lo, hi]` or as an interval. */
export type Ranges = Readonly<
  Record<string, readonly number[] | { readonly lo: number; readonly hi: number }>
>;

/** Ranges that have been checked. */
export type RangeMap = ReadonlyMap<string, readonly [number, number]>;

/** Checks and copies `ranges`. `caller` names the function in errors. */
export function readRanges(caller: string, ranges: Ranges): RangeMap {
  if (typeof ranges !== "object" || ranges === null || Array.isArray(ranges) || ranges instanceof Map) {
    throw wrongType(caller, "ranges", "an object such as { x: [0, 1] }", ranges);
  }
  const checked = new Map<string, [number, number]>();
  for (const [name, range] of Object.entries(ranges)) {
    const given = range as { lo?: unknown; hi?: unknown } | undefined;
    const ends: unknown[] = Array.isArray(range) ? range : [given?.lo, given?.hi];
    const [lo, hi] = ends;
    if (ends.length !== 2 || typeof lo !== "number" || typeof hi !== "number") {
      const shown = Array.isArray(range) ? `[${range.slice(0, 4).map(show).join(", ")}]` : show(range);
      throw new TypeError(`${caller}: the range of ${name} must be two numbers [lo, hi], got ${shown}`);
    }
    if (!(lo <= hi) || lo === Infinity || hi === -Infinity) {
      throw new RangeError(`${caller}: the range of ${name}, [${lo}, ${hi}], holds no real number`);
    }
    checked.set(name, [lo, hi]);
  }
  return checked;
}
