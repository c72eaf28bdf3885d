import { constantOf, spanOf } from "../expression/syntax.ts";
import type { Binding } from "./scopes.ts";
import { countWithin, type Site } from "./sites.ts";

/** Whether only its declaration assigns the variable. */
export function isNeverAssigned({ kind, writes }: Binding): boolean {
  return kind === "const" || (kind !== "other" && writes.length === (kind === "parameter" ? 0 : 1));
}

/** Whether nothing can assign the variable while `site` runs, whatever that calls or waits for. */
export function isStable(binding: Binding, site: Site): boolean {
  const { kind, declaration, writes } = binding;
  if (kind === "const") return countWithin(writes, spanOf(site.node)) === 0;
  // Another script can assign a top-level variable.
  if (kind === "other" || binding.writtenElsewhere || declaration.owner?.node.type === "Program")
    return false;
  return declaration.owner === site.owner
    ? countWithin(writes, spanOf(site.node)) === 0
    : kind !== "var" && isNeverAssigned(binding);
}

/** Whether the variable is certain to be initialised when `site` starts, so that reading it cannot throw. */
export function isInitialisedAt({ declaration, scope }: Binding, site: Site): boolean {
  if (scope.node.type === "SwitchStatement" || spanOf(declaration.node)[1] > spanOf(site.node)[0])
    return false;
  for (let { owner } = site; owner && owner !== declaration.owner; owner = owner.owner) {
    // A function declaration can be called from above.
    if (owner.node.type === "FunctionDeclaration" && declaration.key !== "params") return false;
  }
  return true;
}

/** Whether the variable can be read once before `loop` instead of on every turn. */
export function isInvariantIn(binding: Binding, loop: Site): boolean {
  return isStable(binding, loop) && isInitialisedAt(binding, loop);
}

/** The number literal that a `const` is initialised with. */
export function initialLiteralOf({ kind, declaration: { node } }: Binding): ReturnType<typeof constantOf> {
  if (kind !== "const" || node.type !== "VariableDeclarator" || node.id.type !== "Identifier")
    return undefined;
  return node.init && node.init.type !== "MemberExpression" ? constantOf(node.init) : undefined;
}
