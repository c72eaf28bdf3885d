// What the names in a formula mean, and what a wrong one may have been meant to be.
import { DEFINITIONS, type OperationName } from "../functions/index.ts";

/** Which names are variables. */
export interface Names {
  /** Exactly these, in this order. Any other name that is no constant is an error. */
  readonly variables?: readonly string[];
  /** Without `variables`, every name is one but the constants, and those too if this says so. */
  readonly isBound?: (name: string) => boolean;
  /** What to do about a name that is like none of `variables`. By default the nearest is suggested all the same. */
  readonly otherwise?: string;
}

// Each constant is an operation on a number, so it is tight in every arithmetic.
const CONSTANTS: Readonly<Record<string, readonly [OperationName, string]>> = {
  pi: ["acos", "-1"],
  PI: ["acos", "-1"],
  π: ["acos", "-1"],
  e: ["exp", "1"],
  E: ["exp", "1"],
  "Math.PI": ["acos", "-1"],
  "Math.E": ["exp", "1"],
  "Math.LN2": ["log", "2"],
  "Math.LN10": ["log", "10"],
  "Math.LOG2E": ["logOfE", "2"],
  "Math.LOG10E": ["logOfE", "10"],
  "Math.SQRT2": ["sqrt", "2"],
  "Math.SQRT1_2": ["sqrt", "0.5"],
};

export function constantNamed(name: string): readonly [OperationName, string] | undefined {
  return Object.hasOwn(CONSTANTS, name) ? CONSTANTS[name] : undefined;
}

function listFunctions(): Map<string, OperationName> {
  // JavaScript's differs at the origin, so the reader of calls adds that case.
  const functions = new Map<string, OperationName>([["Math.atan2", "atan2"]]);
  for (const [key, { names = [], isInternal }] of Object.entries(DEFINITIONS))
    for (const name of isInternal ? names : [key, ...names]) functions.set(name, key as OperationName);
  return functions;
}

/** The operation behind each name that users may call. */
export const FUNCTIONS: ReadonlyMap<string, OperationName> = /* @__PURE__ */ listFunctions();

/** How many letters must be added, dropped, changed or swapped to make one name the other. */
function distance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped =
        i > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? rows[i - 2][j - 2] + 1 : Infinity;
      row.push(
        Math.min(rows[i - 1][j] + 1, row[j - 1] + 1, rows[i - 1][j - 1] + +(a[i - 1] !== b[j - 1]), swapped),
      );
    }
    rows.push(row);
  }
  return rows[a.length][b.length];
}

/** Longer names get no suggestion, since comparing them takes quadratic time. */
const LONGEST_NAME = 64;

/** The first of the nearest candidates, if at most `most` edits away. Case does not count. */
function nearest(name: string, candidates: Iterable<string>, most: number): string | undefined {
  let best: string | undefined;
  let least = most + 1;
  for (const candidate of candidates) {
    if (name.length > LONGEST_NAME || candidate.length > LONGEST_NAME) continue;
    const edits = distance(name.toLowerCase(), candidate.toLowerCase());
    if (edits < least) [best, least] = [candidate, edits];
  }
  return best;
}

/** `name` as known names side by side, such as `x*y` for `xy` and `x*sin(y)` for `xsiny`. */
function spelledOut(name: string, known: readonly string[]): string | undefined {
  const readings: (string | undefined)[] = [];
  for (let start = name.length - 1; start >= 0; start--) {
    const tail = name.slice(start);
    if (known.includes(tail) || (start > 0 && /^\d+$/.test(tail) && FUNCTIONS.has(name.slice(0, start))))
      readings[start] = tail;
    for (let end = name.length - 1; end > start && !readings[start]; end--) {
      const [head, rest] = [name.slice(start, end), readings[end]];
      if (rest && FUNCTIONS.has(head)) readings[start] = `${head}(${rest})`;
      else if (rest && (known.includes(head) || (start > 0 && /^\d+$/.test(head))))
        readings[start] = `${head}*${rest}`;
    }
  }
  return readings[0];
}

/** A sentence that suggests what to write for a name that is none of `variables`, or "". */
export function adviceOnName(name: string, variables: readonly string[], mustSuggest = false): string {
  if (name.length > LONGEST_NAME) return "";
  if (FUNCTIONS.has(name)) return `It is a function: write ${name}(${variables[0] ?? "x"})`;
  const constants = Object.keys(CONSTANTS);
  const meant =
    nearest(name, variables, 0) ??
    spelledOut(name, [...variables, "pi", "π"]) ??
    nearest(name, [...variables, ...constants], Math.floor(name.length / 3)) ??
    (mustSuggest ? nearest(name, variables, LONGEST_NAME) : undefined);
  return meant === undefined ? "" : `Did you mean ${meant}?`;
}

/** A sentence that suggests what to write for a call of something that is no function. */
export function adviceOnCall(name: string): string {
  if (/^Math\.(random|clz32|imul|sumPrecise)$/.test(name)) return "It is no function of real numbers";
  if (/^(erfc?|l?gamma|factorial|zeta|sinc)$/.test(name))
    return "It is not among the functions that formulas have";
  const tail = [...FUNCTIONS.keys()]
    .filter((known) => name.endsWith(known))
    .sort((a, b) => b.length - a.length)[0];
  const similar = name.length > 2 ? nearest(name, FUNCTIONS.keys(), name.length > 5 ? 2 : 1) : undefined;
  const asProduct = `write ${name.length > LONGEST_NAME ? "…" : name}*(…)`;
  if (tail && name.length - tail.length < 3 && similar?.toLowerCase() !== name.toLowerCase()) {
    const other = similar && similar !== tail ? ` or ${similar}(…)` : "";
    return `Did you mean ${name.slice(0, -tail.length)}*${tail}(…)${other}?`;
  }
  return similar ? `Did you mean ${similar}? For a product, ${asProduct}` : `For a product, ${asProduct}`;
}
