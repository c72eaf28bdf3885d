// The JSON form of both trees. The manual describes it under "Stored formats".
import { checkObject, outOfRange, show, wrongType } from "@ulpwise/tooling/checks";
import type { Kind } from "./coordinates.ts";
import type { Columns } from "./items.ts";
import type { Entry, FromJSONOptions, TreeJSON, TreeOptions } from "./types.ts";

const FORMAT = "ulpwise/interval-tree";
const VERSION = 1;

// JSON has no `bigint` or infinity, so those become text. So does -0 in a tree of numbers, which keeps it.
function written(bound: unknown, coordinates?: string): unknown {
  if (coordinates === "number" && Object.is(bound, -0)) return "-0";
  if (typeof bound === "bigint" || (typeof bound === "number" && !Number.isFinite(bound)))
    return String(bound);
  return (bound as Date | null)?.toJSON?.() ?? bound;
}

// Whether `JSON.parse` gives a value back as it was.
function isPlain(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return Object.is(written(value), value);
  const isBare = Array.isArray(value) || !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value);
  return isBare && Object.values(value).every(isPlain);
}

/** The JSON form of a tree with these entries, whose next entry would get `nextIndex`. */
export function writeJSON<V, C>(
  tree: Iterable<Entry<V, C>> & { readonly closed: boolean },
  { name }: Kind<C>,
  nextIndex: number,
): TreeJSON<V> {
  const entries = [...tree].sort((a, b) => a.index - b.index);
  const needsParse = name === "custom" && !entries.every(({ start, end }) => isPlain(start) && isPlain(end));
  return {
    format: FORMAT,
    version: VERSION,
    coordinates: needsParse ? "parsed" : name,
    closed: tree.closed,
    size: entries.length,
    nextIndex,
    entries: entries.map(({ index, start, end, value }) => ({
      index,
      start: written(start, name),
      end: written(end, name),
      ...(value !== undefined && { value }),
    })),
  };
}

const READERS: Record<string, (stored: string) => unknown> = {
  number: Number,
  Date: (stored) => new Date(stored),
  bigint: (stored) => (/^-?\d+$/.test(stored) ? BigInt(stored) : undefined),
};

/** What a JSON form holds. The bounds have yet to be checked against each other. */
export interface Stored<V, C> {
  readonly columns: Columns<V, C>;
  readonly indices: number[];
  readonly nextIndex: number;
  readonly options: TreeOptions<C>;
}

/** Checks and reads a JSON form, or its text. */
export function readJSON<V, C>(caller: string, source: unknown, options: FromJSONOptions<C>): Stored<V, C> {
  checkObject(caller, "options", options);
  const json: TreeJSON<V> = typeof source === "string" ? JSON.parse(source) : source;
  if (json?.format !== FORMAT) throw wrongType(caller, "json", "what a tree's toJSON gave", json);
  const { version, coordinates, closed, size, nextIndex, entries } = json;
  if (version !== VERSION)
    throw outOfRange(caller, "the version of json", `${VERSION} for this release`, version);
  const damaged = (part: string, value: unknown): RangeError =>
    new RangeError(`${caller}: the JSON is damaged: ${part} is ${show(value)}`);
  const isCustom = coordinates === "custom" || coordinates === "parsed";
  if (!isCustom && !Object.hasOwn(READERS, coordinates)) throw damaged("coordinates", coordinates);
  if (typeof closed !== "boolean") throw damaged("closed", closed);
  if (!Number.isSafeInteger(nextIndex) || nextIndex < 0) throw damaged("nextIndex", nextIndex);
  if (!Array.isArray(entries)) throw damaged("entries", entries);
  if (entries.length !== size) throw damaged(`it has ${entries.length} entries, but size`, size);

  const { compare, distance, parse, closed: asked = closed } = options as FromJSONOptions<C> & TreeOptions<C>;
  if (asked !== closed) throw outOfRange(caller, "closed", `${closed}, as stored`, asked);
  if (isCustom && !compare) throw wrongType(caller, "compare", "a function", compare, "JSON cannot hold it");
  if (parse ? typeof parse !== "function" : coordinates === "parsed")
    throw wrongType(caller, "parse", "a function", parse, "It must revive each stored bound");

  const read = (i: number, side: "start" | "end"): C => {
    const stored = entries[i][side] as string;
    if (stored !== undefined) {
      if (isCustom) return parse ? parse(stored) : (stored as C);
      const bound = /^-?Infinity$/.test(stored) ? Number(stored) : READERS[coordinates](stored);
      // Only what would be written again is taken, since `Number` and `Date` make something of most things.
      if (stored !== null && written(bound, coordinates) === stored) return bound as C;
    }
    throw damaged(`entries[${i}].${side}`, stored);
  };
  const [starts, ends, values]: Columns<V, C> = [[], [], []];
  const indices: number[] = [];
  for (let i = 0; i < size; i++) {
    const index = entries[i]?.index;
    if (!Number.isInteger(index) || index <= (indices[i - 1] ?? -1) || index >= nextIndex)
      throw damaged(`entries[${i}].index`, index);
    indices.push(index);
    starts.push(read(i, "start"));
    ends.push(read(i, "end"));
    values.push(entries[i].value as V);
  }
  return { columns: [starts, ends, values], indices, nextIndex, options: { closed, compare, distance } };
}
