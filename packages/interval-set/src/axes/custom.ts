import { INFINITY, NEG_INFINITY } from "@ulpwise/infinitable";
import { checkFunction, checkType, outOfRange, show, wrongType } from "@ulpwise/tooling/checks";
import { survivesJson } from "../text/plain.ts";
import type { DomainOptions } from "../types.ts";
import { wholeStep } from "./amounts.ts";
import { type Axis, defineAxis, infiniteKey, type Key } from "./axis.ts";

/**
 * The cut before a discrete domain's first value, or after its last. Nothing lies beyond it, so it orders
 * as the infinity on its side, and no set gets a piece without members. It still shows its value.
 */
class End<T> {
  constructor(
    readonly value: T,
    readonly sign: -1 | 1,
  ) {}
}

function signOf(key: Key): number {
  return key instanceof End ? key.sign : key === INFINITY ? 1 : key === NEG_INFINITY ? -1 : 0;
}

function checkOptions<T>(options: DomainOptions<T>): void {
  checkFunction("domain", "compare", options?.compare);
  for (const name of ["next", "previous", "distance", "parse", "format"] as const) {
    if (options[name] !== undefined) checkFunction("domain", name, options[name]);
  }
  if (options.name !== undefined) checkType("domain", "name", options.name, "string");
  if ((options.next === undefined) !== (options.previous === undefined)) {
    throw new TypeError("domain: next and previous must be given together");
  }
}

/** `count` walks this many values before it trusts that `distance` counts them. */
const STEPS_TO_TRUST = 1024;

/** Keys are the user's values, or an `End`. */
export function customAxis<T>(options: DomainOptions<T>): Axis<T> {
  checkOptions(options);
  const { name = "custom" } = options;
  const compare = options.compare.bind(options);
  const [next, previous] = [options.next?.bind(options), options.previous?.bind(options)];
  const [parse, format] = [options.parse?.bind(options), options.format?.bind(options)];
  const distance = options.distance?.bind(options);
  const discrete = next !== undefined;

  const decode = (key: Key): T => (key instanceof End ? key.value : (key as T));

  const order = (a: Key, b: Key): number => {
    const [aSign, bSign] = [signOf(a), signOf(b)];
    if (aSign !== 0 || bSign !== 0) return aSign - bSign;
    const result = compare(a as T, b as T);
    if (typeof result === "number" && !Number.isNaN(result)) return result;
    const refuse = typeof result === "number" ? outOfRange : wrongType;
    throw refuse("compare", `its result for ${show(a)} and ${show(b)}`, "a number", result);
  };

  const neighbour = (value: T, sign: -1 | 1): T | undefined => {
    const result = (sign > 0 ? next : previous)?.(value) ?? undefined;
    if (result === undefined || sign * order(result, value) > 0) return result;
    throw outOfRange(
      sign > 0 ? "next" : "previous",
      `its result for ${show(value)}`,
      `${sign > 0 ? "greater" : "less"}, or undefined where the domain ends`,
      result,
    );
  };

  const keyOf = (value: T): Key =>
    discrete && neighbour(value, -1) === undefined ? new End(value, -1) : value;
  const after = (key: Key): Key => neighbour(decode(key), 1) ?? new End(decode(key), 1);
  const before = (key: Key): Key => keyOf(signOf(key) > 0 ? decode(key) : (neighbour(decode(key), -1) as T));

  const encode = (value: unknown, caller: string, argument: string): Key => {
    if (value === undefined || value === null) throw wrongType(caller, argument, `a value of ${name}`, value);
    if (infiniteKey(axis, value) !== undefined) throw outOfRange(caller, argument, "finite", value);
    const result = compare(value as T, value as T);
    if (typeof result !== "number") throw wrongType("compare", "its result", "a number", result);
    if (result !== 0) throw outOfRange(caller, argument, "a value that compares equal to itself", value);
    return keyOf(value as T);
  };

  const measure = (from: Key, to: Key): number | bigint => {
    const result: unknown = distance?.(decode(from), decode(to));
    const isNumeric = typeof result === "number" || typeof result === "bigint";
    if (isNumeric && result >= 0) return result;
    const argument = `its result for ${show(decode(from))} and ${show(decode(to))}`;
    throw (isNumeric ? outOfRange : wrongType)(
      "distance",
      argument,
      "how far the second lies above the first",
      result,
    );
  };

  const count = (from: Key, to: Key): number | bigint => {
    let steps = 0;
    for (let key = from; order(key, to) < 0; key = after(key), steps++) {
      if (steps === STEPS_TO_TRUST && distance && Number(distance(decode(from), decode(key))) === steps) {
        const between = distance(decode(from), decode(before(to)));
        return typeof between === "bigint" ? between + 1n : Number(between) + 1;
      }
    }
    return typeof distance?.(decode(from), decode(from)) === "bigint" ? BigInt(steps) : steps;
  };

  const parseKey = (text: string, caller: string, argument: string): Key => {
    let value: T | undefined;
    try {
      value = parse?.(text);
    } catch (cause) {
      const reason = cause instanceof Error ? `: ${cause.message}` : "";
      const Refusal = cause instanceof RangeError ? RangeError : SyntaxError;
      throw new Refusal(`${caller}: ${argument} must be a value of ${name}, got ${show(text)}${reason}`, {
        cause,
      });
    }
    if (value === undefined)
      throw new SyntaxError(`${caller}: ${argument} must be a value of ${name}, got ${show(text)}`);
    return encode(value, caller, argument);
  };
  const formatKey = (key: Key): string => String(format ? format(decode(key)) : decode(key));
  const storesText = parse !== undefined && format !== undefined;

  const toJson = (key: Key): unknown => {
    const value = decode(key);
    if (storesText) return formatKey(key);
    if (parse === undefined || survivesJson(value)) return value;
    // Its own JSON comes first, since String drops a Date's milliseconds.
    return typeof (value as Partial<Date>).toJSON?.() === "string" ? value : formatKey(key);
  };

  const fromJson = (json: unknown, caller: string, argument: string): Key => {
    if (storesText) checkType(caller, argument, json, "string");
    if (parse && typeof json === "string") return parseKey(json, caller, argument);
    const key = encode(json, caller, argument);
    // JSON without the needsParse mark can still give itself away: its neighbour is of the true type.
    if (discrete && typeof json === "string" && typeof neighbour(json as T, 1) === "object") {
      const fix = "JSON has not kept its type. Give the domain a parse function";
      throw wrongType(caller, argument, `a value of ${name}`, json, fix);
    }
    return key;
  };

  const axis: Axis<T> = defineAxis({
    name,
    custom: true,
    discrete,
    order,
    encode,
    decode,
    next: discrete ? after : undefined,
    previous: discrete ? before : undefined,
    distance: distance && measure,
    count: discrete ? count : undefined,
    stepper: discrete
      ? (step = 1, caller, argument) => {
          const size = wholeStep(step, caller, argument);
          return (key) => {
            for (let i = 0; i < size; i++) {
              if (signOf(key) > 0) return undefined;
              key = after(key);
            }
            return key;
          };
        }
      : undefined,
    format: formatKey,
    parse: parse && parseKey,
    toJson,
    fromJson,
  });
  return axis;
}
