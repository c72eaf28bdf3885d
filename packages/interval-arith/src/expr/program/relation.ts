import type { ProgramBuilder } from "./builder.ts";

/**
 * A statement about the variables. A comparison is of one of the program's outputs with 0, and is false
 * wherever that has no value. "and" of nothing is true, and "or" of nothing is false.
 */
export type Relation =
  | { readonly kind: "=" | "!=" | "<" | "<="; readonly output: number }
  | { readonly kind: "and" | "or"; readonly parts: readonly Relation[] };

/** The relation that a condition states, or its opposite. The differences that it compares join `outputs`. */
export function relationOf(
  builder: ProgramBuilder,
  condition: number,
  outputs: number[],
  isNegated = false,
): Relation {
  const { steps } = builder;
  const { operation, operands } = steps[condition];
  if (operation === "not") return relationOf(builder, operands[0], outputs, !isNegated);
  if (operation === "number")
    return { kind: (builder.integerAt(condition) === 1) === isNegated ? "or" : "and", parts: [] };
  if (operation === "and" || operation === "or") {
    // A long chain leans to the left, and would be too deep to recurse on.
    const links: number[] = [];
    let rest = condition;
    for (; steps[rest].operation === operation; rest = steps[rest].operands[0])
      links.push(steps[rest].operands[1]);
    const parts = [rest, ...links.reverse()].map((part) => relationOf(builder, part, outputs, isNegated));
    return { kind: (operation === "and") === isNegated ? "or" : "and", parts };
  }
  const [left, right] = isNegated && operation !== "equal" ? [operands[1], operands[0]] : operands;
  const difference = builder.integerAt(right) === 0 ? left : builder.apply("sub", [left, right]);
  const output = outputs.push(difference) - 1;
  if (operation === "equal") return { kind: isNegated ? "!=" : "=", output };
  return { kind: (operation === "less") === isNegated ? "<=" : "<", output };
}

/** The relations that must all hold for this one to. */
export function conjunctsOf(relation: Relation): Relation[] {
  return relation.kind === "and" ? relation.parts.flatMap(conjunctsOf) : [relation];
}
