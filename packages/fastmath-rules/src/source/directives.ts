import type { Directive, Node } from "@babel/types";
import { FAMILIES, type Family, familyProblem } from "../rules/families.ts";
import { isFunction, isInsideFunction, type Site } from "./sites.ts";

/** The families in force at a place, or `undefined` where nothing may be rewritten. */
export type Mode = ReadonlySet<Family> | undefined;

/** The directives that a function or file starts with. */
export function directivesOf(node: Node): readonly Directive[] {
  const body = isFunction(node) ? node.body : node;
  return body.type === "BlockStatement" || body.type === "Program" ? body.directives : [];
}

/** Whether `directive` is addressed to us, well formed or not. */
export function isOurs(directive: Directive): boolean {
  return /^\s*(use|no)\s+fastmath(?![\w-])/.test(directive.value.value);
}

function modeOf(directive: Directive, filename: string): Mode {
  const text = directive.value.value.trim();
  if (/^no\s+fastmath$/.test(text)) return undefined;
  // `reciprocal` makes 49 / 49 fall short of 1 and 57 / 100 miss 0.57, and seldom pays, so it must be asked for.
  if (/^use\s+fastmath$/.test(text)) return new Set(FAMILIES.filter((family) => family !== "reciprocal"));
  const names = /^use\s+fastmath\s*:(.*)$/
    .exec(text)?.[1]
    .split(",")
    .map((name) => name.trim());
  const problem = names
    ? familyProblem(names)
    : `"${text}" must be "use fastmath", "use fastmath: family, family" or "no fastmath"`;
  if (problem) throw errorAt(directive, filename, problem);
  return new Set(names as Family[]);
}

function errorAt({ loc }: Directive, filename: string, problem: string): SyntaxError {
  return new SyntaxError(`${filename}:${loc?.start.line}:${(loc?.start.column ?? 0) + 1}: ${problem}`);
}

/** The mode of every site that has one. A directive replaces the mode around it, for nested functions too. */
export function modesOf(
  sites: readonly Site[],
  outermost: Mode,
  filename: string,
): Map<Site | undefined, Mode> {
  const modes = new Map<Site | undefined, Mode>([[undefined, outermost]]);
  const declared = new Map<Site | undefined, Mode>();
  for (const site of sites) {
    const { node, parent } = site;
    const [directive, second] = isFunction(node) || !parent ? directivesOf(node).filter(isOurs) : [];
    if (second) throw errorAt(second, filename, "a function or file can have only one fastmath directive");
    if (directive) declared.set(site, modeOf(directive, filename));
    const governed = declared.has(parent) && (parent?.node.type === "Program" || isInsideFunction(site));
    // The members of an enum are names that no scope lists, and must stay constant expressions.
    if (node.type !== "TSEnumDeclaration") modes.set(site, (governed ? declared : modes).get(parent));
  }
  return modes;
}
