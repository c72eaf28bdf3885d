import * as doubles from "@ulpwise/interval-arith";
import { withPrecision } from "@ulpwise/interval-arith/big";
import { compile, type Expression } from "@ulpwise/interval-arith/expr";
import { constantNotes } from "../typed/names.ts";
import { type Intervals, NAME, readRangeIn, splitAssignment } from "../typed/ranges.ts";

const USAGE = 'Usage: enclose "EXPRESSION" [x=[lo,hi] …] [--bits N]';

function readOptions(args: readonly string[]): { words: string[]; bits?: number } {
  const words: string[] = [];
  let bits: number | undefined;
  for (let i = 0; i < args.length; i++) {
    const [, option, attached] = /^--([a-z]{2,})(?:=(.*))?$/.exec(args[i]) ?? [];
    if (option === undefined) {
      words.push(args[i]);
      continue;
    }
    if (option !== "bits") throw new Error(`unknown option --${option}\n${USAGE}`);
    const value = attached ?? args[++i] ?? "";
    if (!/^\d+$/.test(value)) throw new Error(`--bits needs a whole number, got "${value}"`);
    bits = Number(value);
  }
  return { words, bits };
}

/** The text bound to each name. The words are rejoined, since a shell cuts `x = [1, 2]` at its spaces. */
function readBindings(words: readonly string[]): Map<string, string> {
  const isChain = (word: string): boolean => /[<≤]/.test(word);
  const start = new RegExp(String.raw`(?<=[\s,;\]])(?=${NAME}(?:\s*[=∈]|\s+in\b))`, "u");
  const joined = words.filter((word) => !isChain(word)).join(" ");
  const bindings = new Map<string, string>();
  for (const text of [...joined.split(start), ...words.filter(isChain)].filter(
    (text) => text.trim() !== "",
  )) {
    const binding = splitAssignment(text.replace(/[,;]\s*$/, ""));
    if (binding === undefined) {
      throw new Error(
        `expected a binding such as x=[1,2], got "${text.trim()}". Put the expression in quotes.\n${USAGE}`,
      );
    }
    if (bindings.has(binding.name)) throw new Error(`${binding.name} is bound twice`);
    bindings.set(binding.name, binding.range.trim());
  }
  return bindings;
}

function readValues<T>(intervals: Intervals<T>, bindings: Map<string, string>): Record<string, T> {
  const readOne = (name: string, text: string): T => {
    try {
      return readRangeIn(intervals, text);
    } catch (error) {
      throw new Error(`the value of ${name}: ${(error as Error).message.replace(/^\w+: /, "")}`);
    }
  };
  return Object.fromEntries([...bindings].map(([name, text]) => [name, readOne(name, text)]));
}

/** The formula, in which exactly the bound names are variables. */
function readFormula(text: string, names: readonly string[]): Expression {
  const unbound = compile(text).variables.find((name) => !names.includes(name));
  try {
    return compile(text, { variables: names });
  } catch (error) {
    // Any two letters are a near miss of each other.
    const isLetter = unbound?.length === 1;
    const [advice = ""] =
      (!isLetter && /(?:Did you mean|It is a function).*/.exec((error as Error).message)) || [];
    const binding = `${advice ? "Or add" : "Add"} ${unbound}=[lo,hi]`;
    throw new Error(`the variable "${unbound}" is not bound. ${advice} ${binding}`.replace("  ", " "));
  }
}

/** Prints an interval that contains every value of an expression. */
export function run(args: string[]): void {
  const { words, bits } = readOptions(args);
  if (words.length === 0) throw new Error(`an expression is needed\n${USAGE}`);
  const bindings = readBindings(words.slice(1));
  const expression = readFormula(words[0], [...bindings.keys()]);
  for (const note of constantNotes(expression))
    console.error(`Note: ${note} To make it a variable, give it a range.`);

  if (bits !== undefined) {
    const intervals = withPrecision(bits);
    console.log(String(expression.evaluateWith(intervals, readValues(intervals, bindings))));
    return;
  }
  const env = readValues(doubles, bindings);
  console.log(String(expression.evaluate(env)));
  if (expression.evaluateDecorated(env).decoration === "trv") {
    console.error(
      "Note: the expression may be undefined for some inputs. This encloses its value at the others.",
    );
  }
}
