import type { OperationName } from "../functions/index.ts";

/** One step of a program. Its operands are the indices of earlier steps. */
export interface Step {
  readonly operation: OperationName | "number" | "variable";
  readonly operands: readonly number[];
  /** A number as `parse` reads it, a variable's name, or else empty. */
  readonly text: string;
  /** The integer argument of `pown` and `rootn`. The builder gives comparisons, `mod` and `between` one too. */
  readonly integer: number | undefined;
  /** Whether the value depends on a variable. */
  readonly varies: boolean;
}

/** Formulas as one flat list of steps, so that no pass over them recurses. What they share is there once. */
export interface Program {
  readonly steps: readonly Step[];
  /** Variable i is step i. */
  readonly variables: readonly string[];
  /** The step that is the value of each formula. */
  readonly outputs: readonly number[];
  /** The names that were read as constants. */
  readonly constants: readonly string[];
}

/** `roots` and all the steps that they depend on, in ascending order. */
export function stepsOf({ steps }: Pick<Program, "steps">, roots: readonly number[]): number[] {
  const found = new Set(roots);
  for (const index of found) for (const operand of steps[index].operands) found.add(operand);
  return [...found].sort((a, b) => a - b);
}
