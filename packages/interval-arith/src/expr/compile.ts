import { checkType, outOfRange, wrongType } from "@ulpwise/tooling/checks";
import { type Bindings, checkBindings } from "./bindings.ts";
import type { Expression } from "./expression.ts";
import { Formula } from "./formula.ts";
import { notAFormula, readFormulas, readTexts } from "./syntax/read.ts";

export type { Expression };

/** How `compile` reads a formula. */
export interface CompileOptions {
  /**
   * The only variables, in order. They may include `E` and `e`, which are otherwise constants. Any other name
   * that is no constant is an error, which suggests the nearest of these.
   */
  readonly variables?: readonly string[];
}

/** An `env` can bind the constants of a formula in many ways, but a program uses one or two. */
const MOST_READINGS = 32;

function listedIn(options: CompileOptions | undefined): readonly string[] | undefined {
  const variables = options?.variables;
  if (variables === undefined) return undefined;
  if (!Array.isArray(variables)) throw wrongType("compile", "variables", "an array of names", variables);
  const seen = new Set<string>();
  for (const [i, name] of variables.entries()) {
    checkType("compile", `variables[${i}]`, name, "string");
    if (!/^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name))
      throw outOfRange("compile", `variables[${i}]`, "a name", name);
    if (seen.has(name)) throw outOfRange("compile", `variables[${i}]`, "a name not listed before", name);
    seen.add(name);
  }
  return variables;
}

/**
 * Reads a formula such as `"2x² - 0.1 sin(y)"` once, for evaluating on ranges of its variables. Decimals mean
 * what they say: `0.1` is one tenth, not the nearest double.
 *
 * @throws `SyntaxError` for bad or ambiguous text, with the position and the likely fix.
 * @throws `RangeError` past 100,000 characters, 256 levels of nesting or an exponent of 10^15.
 * @example
 * ```ts
 * const area = compile("pi r²");
 * area.evaluate({ r: "2 ± 1%" }).hi < 12.82; // => true
 * String(compile("x < 0 ? -1 : √x").evaluate({ x: [4, 9] })); // => "[2, 3]"
 * compile("F/(3E)").constants; // => ["E"]
 * compile("F/(3E)", { variables: ["F", "E"] }).constants; // => []
 * compile("1/2x"); // throws SyntaxError
 * ```
 */
export function compile(source: string, options?: CompileOptions): Expression {
  const { builder, terms, bindable } = readTexts("compile", [source], { variables: listedIn(options) });
  const program = builder.finish([terms[0].step]);
  const readings = new Map<string, Formula>();
  let usual: Formula | undefined;

  function readAgain(caller: string, env: Bindings<unknown>): Formula {
    const isBound = (name: string): boolean => Object.hasOwn(env, name);
    const key = bindable.filter(isBound).join();
    const formula = readings.get(key) ?? new Formula(readFormulas(caller, [source], { isBound }));
    if (readings.size < MOST_READINGS) readings.set(key, formula);
    return formula;
  }

  // A binding of `e` or `pi` makes it a variable, since to ignore it would give a wrong enclosure.
  function formulaFor(caller: string, env: Bindings<unknown>, argument = "env"): Formula {
    checkBindings(caller, argument, env);
    for (let i = 0; i < bindable.length; i++)
      if (Object.hasOwn(env, bindable[i])) return readAgain(caller, env);
    if (terms[0].isCondition) throw notAFormula(caller, source);
    usual ??= new Formula(program);
    return usual;
  }

  return {
    source,
    variables: Object.freeze([...program.variables]),
    constants: Object.freeze([...program.constants]),
    evaluate: (env = {}) => formulaFor("evaluate", env).evaluate(env),
    evaluateDecorated: (env = {}) => formulaFor("evaluateDecorated", env).evaluateDecorated(env),
    evaluateMany: (columns, out) => formulaFor("evaluateMany", columns, "columns").evaluateMany(columns, out),
    evaluateWith: (arithmetic, env = {}) => formulaFor("evaluateWith", env).evaluateWith(arithmetic, env),
    gradient: (env = {}) => formulaFor("gradient", env).gradient(env),
    contract: (env, target) => formulaFor("contract", env).contract(env, target),
  };
}
