import { FAMILIES } from "../../src/rules/families.ts";

/** The plain directive, and the boldest one that can be written. */
export const DIRECTIVES = ["use fastmath", `use fastmath: ${FAMILIES.join(", ")}`];

/** The source of a function `f` that starts with `directive`. */
export function fast(body: string, parameters = "x, y", directive = DIRECTIVES[0]): string {
  return `function f(${parameters}) { "${directive}"; ${body}\n}`;
}

/** The function `f` that `source` declares. */
export function load(source: string): (...values: unknown[]) => unknown {
  return new Function(`${source}\nreturn f;`)();
}
