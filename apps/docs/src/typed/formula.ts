import { compile, type Expression } from "@ulpwise/interval-arith/expr";
import { reading } from "../work/mistake.ts";

const USUAL_LETTERS = ["x", "y", "t"];

/** Throws for a name such as `sinx` or `sin`. It is a legal variable, but nobody means it as one. */
function refuseGluedCall({ source, variables }: Expression, name: string): void {
  if (USUAL_LETTERS.includes(name)) return;
  try {
    compile(source, {
      variables: [...new Set([...USUAL_LETTERS, ...variables])].filter((other) => other !== name),
    });
  } catch (error) {
    if (/Did you mean [^?]*\(|It is a function/.test(String(error))) throw error;
  }
}

/** Compiles the text of a field. Names in `meant` are variables, whatever they look like. */
export function readFormula(field: string, text: string, meant: readonly string[] = []): Expression {
  return reading(field, () => {
    const formula = compile(text);
    for (const name of formula.variables.slice(0, 20))
      if (!meant.includes(name)) refuseGluedCall(formula, name);
    return formula;
  });
}
