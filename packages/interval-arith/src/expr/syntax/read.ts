// From text to programs.
import { checkType, show } from "@ulpwise/tooling/checks";
import { ProgramBuilder } from "../program/builder.ts";
import type { Program } from "../program/program.ts";
import { type Relation, relationOf } from "../program/relation.ts";
import type { Names } from "./names.ts";
import { Parser, type Term } from "./parser.ts";
import { Tokens } from "./tokens.ts";

const MAX_LENGTH = 100_000;

/** Texts as steps of one builder. */
export interface Reading {
  readonly builder: ProgramBuilder;
  readonly terms: readonly Term[];
  /** The names that `isBound` could have made variables, and did not. */
  readonly bindable: readonly string[];
}

export function readTexts(
  caller: string,
  sources: readonly string[],
  { variables, isBound, otherwise }: Names = {},
): Reading {
  const builder = new ProgramBuilder(variables);
  const listed = new Set(variables);
  const isVariable = variables ? (name: string) => listed.has(name) : (isBound ?? (() => false));
  const dottedNames = new Set<string>();
  const terms = sources.map((source) => {
    checkType(caller, "the expression", source, "string");
    if (source.length > MAX_LENGTH)
      throw new RangeError(
        `${caller}: the expression has ${source.length} characters; the limit is ${MAX_LENGTH}`,
      );
    const tokens = new Tokens(caller, source, isVariable);
    for (const name of tokens.dottedNames) dottedNames.add(name);
    return new Parser(tokens, builder, { isVariable, variables, otherwise }).text();
  });
  return { builder, terms, bindable: variables ? [] : [...builder.constants, ...dottedNames] };
}

/** Why a relation will not do where a value is needed. */
export function notAFormula(caller: string, source: string): SyntaxError {
  const fix = "Give it to solve or graph, or write one side minus the other, or condition ? 1 : 0";
  return new SyntaxError(
    `${caller}: expected a formula with a value, found a relation at position 0 of ${show(source)}. ${fix}`,
  );
}

/** A program with one output for each formula. */
export function readFormulas(caller: string, sources: readonly string[], names?: Names): Program {
  const { builder, terms } = readTexts(caller, sources, names);
  for (const [i, { isCondition }] of terms.entries()) if (isCondition) throw notAFormula(caller, sources[i]);
  return builder.finish(terms.map(({ step }) => step));
}

/** A relation for each text, over the outputs of one program. A bare formula means "= 0". */
export function readRelations(
  caller: string,
  sources: readonly string[],
  names?: Names,
): { program: Program; relations: Relation[] } {
  const { builder, terms } = readTexts(caller, sources, names);
  const outputs: number[] = [];
  const relations = terms.map(
    ({ step, isCondition }): Relation =>
      isCondition ? relationOf(builder, step, outputs) : { kind: "=", output: outputs.push(step) - 1 },
  );
  return { program: builder.finish(outputs), relations };
}

/** Adds the steps of a formula from a definition, whose names stand for the given steps. */
export function expandFormula(
  builder: ProgramBuilder,
  formula: string,
  steps: Readonly<Record<string, number>>,
): number {
  const isVariable = (): boolean => false;
  return new Parser(new Tokens("compile", formula, isVariable), builder, { isVariable, steps }).text().step;
}
