import type { Node } from "@babel/types";
import { labelOf } from "./calls.ts";
import type { Flows } from "./flows.ts";
import type { Names } from "./scopes.ts";
import { isFunction, nameOf, type Site } from "./sites.ts";

/**
 * Kinds by name, so that they can pass from one text to another: from TypeScript to the JavaScript that was
 * compiled from it, or between the scripts of a component.
 */
export type ForeignKinds = ReadonlyMap<string, number>;

/** The names that a variable is filed under: with its nearest named function, and alone. */
function keysOf(node: Node, names: Names): string[] {
  let owner = names.references.get(node)?.declaration.owner;
  while (owner && !(isFunction(owner.node) && labelOf(owner))) owner = owner.owner;
  const label = owner && labelOf(owner);
  const name = nameOf(node);
  // Compiling to ES5 renames a shadowing `s` to `s_1`.
  return [`local ${name} of ${label ? nameOf(label) : ""}`, `local ${name.replace(/_\d+$/, "")}`];
}

/** Adds what `flows` knows of each variable, property and type to `kinds`. */
export function exportKinds(flows: Flows, names: Names, kinds: Map<string, number>): void {
  const add = (key: string, kind: number): unknown => kinds.set(key, (kinds.get(key) ?? 0) | kind);
  for (const node of names.references.keys())
    for (const key of keysOf(node, names)) add(key, flows.kindOf(node));
  for (const name of flows.sharedNames()) add(name, flows.kindOf(name));
}

/** Marks in `flows` what another text said of the same names. */
export function importKinds(kinds: ForeignKinds, sites: readonly Site[], names: Names, flows: Flows): void {
  for (const [key, kind] of kinds) if (/^(property|type) /.test(key)) flows.mark(key, kind);
  for (const { node } of sites) {
    if (!names.references.has(node)) continue;
    const [exact, loose] = keysOf(node, names);
    flows.mark(node, kinds.get(exact) ?? kinds.get(loose) ?? 0);
  }
}
