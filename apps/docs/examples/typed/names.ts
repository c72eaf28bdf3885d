import type { Expression } from "@ulpwise/interval-arith/expr";

/** The letters that a formula took for Euler's number. Unlike `pi`, they are also common names of variables. */
export function eulerLetters({ constants }: Expression): string[] {
  return constants.filter((name) => name === "E" || name === "e");
}

/** A sentence for each guess about such a letter. */
export function constantNotes(expression: Expression): string[] {
  return eulerLetters(expression).map((name) => `${name} was read as Euler's number, 2.718…`);
}
