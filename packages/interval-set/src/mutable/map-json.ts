import { checkObject, kindOf, outOfRange, wrongType } from "@ulpwise/tooling/checks";
import { type Axis, precedes } from "../axes/axis.ts";
import { isEmptySpan, type Span } from "../span.ts";
import { readPieces, spanToJson } from "../text/json.ts";
import type { IntervalMapJSON } from "../types.ts";

const FORMAT = "ulpwise/interval-map";
const VERSION = 1;
const CALLER = "IntervalMap.fromJSON";

interface StoredValue {
  readonly value: unknown;
  readonly type?: string;
}

/** A value, with its type beside it if JSON would lose that. What an object or an array holds is left to JSON. */
function storeValue(value: unknown): StoredValue {
  if (typeof value === "function" || typeof value === "symbol")
    throw wrongType("toJSON", "each value", "something that JSON can hold", value);
  if (value === undefined) return { value: null, type: "undefined" };
  if (typeof value === "bigint") return { value: String(value), type: "bigint" };
  if (typeof value === "number" && !Number.isFinite(value)) return { value: String(value), type: "number" };
  const type = typeof value === "object" ? kindOf(value) : "";
  if (type === "Date") return { value: (value as Date).toJSON(), type };
  if (type === "Set") return { value: Array.from(value as Set<unknown>, storeValue), type };
  if (type === "Map")
    return { value: Array.from(value as Map<unknown, unknown>, (pair) => pair.map(storeValue)), type };
  return { value };
}

function restoreValue(stored: StoredValue, path: string): unknown {
  checkObject(CALLER, path, stored);
  const { value, type } = stored;
  const restoreAll = (items: StoredValue[], at: string): unknown[] =>
    items.map((item, i) => restoreValue(item, `${at}[${i}]`));
  const isPair = (item: unknown): boolean => Array.isArray(item) && item.length === 2;
  const text = typeof value === "string" ? value : "";
  if (type === undefined && value !== undefined) return value;
  if (type === "undefined") return undefined;
  if (type === "bigint" && /^-?\d+$/.test(text)) return BigInt(text);
  if (type === "number" && /^(?:NaN|-?Infinity)$/.test(text)) return Number(text);
  if (type === "Date" && new Date(text).toJSON() === value) return new Date(text);
  if (type === "Set" && Array.isArray(value)) return new Set(restoreAll(value, `${path}.value`));
  if (type === "Map" && Array.isArray(value) && value.every(isPair))
    return new Map(value.map((pair, i) => restoreAll(pair, `${path}.value[${i}]`) as [unknown, unknown]));
  throw wrongType(CALLER, `${path}.value`, type === undefined ? "present" : `a stored ${type}`, value);
}

export function mapToJson(
  axis: Axis<unknown>,
  entries: Iterable<[{ span: Span }, unknown]>,
): IntervalMapJSON {
  return {
    format: FORMAT,
    version: VERSION,
    domain: axis.name,
    entries: Array.from(entries, ([{ span }, value]) => ({
      ...spanToJson(axis, span),
      ...storeValue(value),
    })),
  };
}

/** The entries that the JSON lists: ascending, none empty and none overlapping. */
export function entriesFromJson(axis: Axis<unknown>, json: unknown): [Span, unknown][] {
  const { format, version, domain, entries } = Object(json) as IntervalMapJSON;
  if (format !== FORMAT)
    throw wrongType(CALLER, "json", "what an IntervalMap's toJSON returns, already parsed", json);
  if (version !== VERSION) {
    const fix = version > VERSION ? "A later release wrote it: update @ulpwise/interval-set" : "";
    throw outOfRange(CALLER, "json.version", String(VERSION), version, fix);
  }
  // A domain of the user's own may have been renamed since.
  if (axis.custom ? typeof domain !== "string" : domain !== axis.name)
    throw wrongType(
      CALLER,
      "json.domain",
      JSON.stringify(axis.name),
      domain,
      "Pass the domain that the map had",
    );
  if (!Array.isArray(entries)) throw wrongType(CALLER, "json.entries", "an array", entries);
  return readPieces(axis, entries, CALLER, "json.entries").map((span, i, spans) => {
    const path = `json.entries[${i}]`;
    if (isEmptySpan(axis, span)) throw new RangeError(`${CALLER}: ${path} must not be empty`);
    if (i > 0 && precedes(axis, span.lo, span.loSide, spans[i - 1].hi, spans[i - 1].hiSide))
      throw new RangeError(`${CALLER}: ${path} must lie after the entry before it`);
    return [span, restoreValue(entries[i], path)];
  });
}
