import { isCommonInterval, mid } from "@ulpwise/interval-arith";
import { compile } from "@ulpwise/interval-arith/expr";
import { type Options, readArguments, readNumber, UsageError, type Values } from "./arguments.ts";

const RANGE = { range: { type: "string", multiple: true } } as const;
const FORMS = [/^\s*([^=\s]+)\s*=\s*\[([^,]*),([^,]*)\]\s*$/, /^\s*([^=\s]+)\s*=(.*?)\.\.([^.].*)$/];

/** A number, or a constant such as `2 * pi`. */
function readEnd(label: string, text: string): number {
  try {
    return readNumber(label, text);
  } catch (notNumber) {
    const value = constantOf(text);
    if (value === undefined) throw notNumber;
    return value;
  }
}

function constantOf(text: string): number | undefined {
  // "1e" is a number cut short, and not 1 times e. Brackets and ± make ranges.
  if (/\d\s*e|[[±]|\+\/?-/i.test(text)) return undefined;
  try {
    const value = compile(text).evaluate();
    return isCommonInterval(value) ? mid(value) : undefined;
  } catch {
    return undefined;
  }
}

function readRange(text: string): [string, [number, number]] {
  const [, name, lo, hi] = FORMS.map((form) => form.exec(text)).find(Boolean) ?? [];
  if (name === undefined)
    throw new UsageError(`--range takes NAME=LO..HI or NAME=[LO,HI], such as x=0.5..2, got "${text}"`);
  const range: [number, number] = [readEnd(`--range ${name}`, lo), readEnd(`--range ${name}`, hi)];
  if (range[0] > range[1]) throw new UsageError(`--range ${name}: ${range[0]} is above ${range[1]}`);
  if (range[0] === Infinity || range[1] === -Infinity)
    throw new UsageError(`--range ${name}: "${text}" holds no real number`);
  return [name, range];
}

/** The arguments of a command on one expression. A range may follow `--range`, or stand alone after the expression. */
export function readFormulaArguments<T extends Options>(
  args: readonly string[],
  options: T,
): { values: Values<T>; expression: string; ranges: Record<string, [number, number]> } {
  const isRange = (text: string): boolean => /^\s*[^=\s]+\s*=[^=]/.test(text);
  const [values, expression, alone] = readArguments(
    args,
    { ...options, ...RANGE },
    "expression, in quotes",
    isRange,
  );
  const given = [...((values as Values<typeof RANGE>).range ?? []), ...alone].map(readRange);
  const twice = given.find(([name], i) => given.findIndex(([other]) => other === name) < i);
  if (twice) throw new UsageError(`--range ${twice[0]} is given twice`);
  return { values: values as Values<T>, expression, ranges: Object.fromEntries(given) };
}
