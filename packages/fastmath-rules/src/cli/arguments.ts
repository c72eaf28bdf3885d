import { type ParseArgsConfig, parseArgs } from "node:util";

/** A command line that cannot be understood. */
export class UsageError extends Error {}

export type Options = NonNullable<ParseArgsConfig["options"]>;
export type Values<T extends Options> = ReturnType<typeof parseArgs<{ options: T }>>["values"];

/** The options of a command, its one operand, and any later ones that `isExtra`. `operand` names the first in errors. */
export function readArguments<T extends Options>(
  args: readonly string[],
  options: T,
  operand: string,
  isExtra: (text: string) => boolean = () => false,
): [Values<T>, string, string[]] {
  // There are no short options, so `-x * 2` is an expression. The space hides its sign from the parser.
  const shielded = args.map((arg) => (/^-[^-]/.test(arg) ? ` ${arg}` : arg));
  let parsed: { values: unknown; positionals: string[] };
  try {
    parsed = parseArgs({ args: shielded, options, allowPositionals: true });
  } catch (cause) {
    throw new UsageError((cause as Error).message.split(/\.\s/)[0], { cause });
  }
  const extras = parsed.positionals.slice(1).filter(isExtra);
  const positionals = parsed.positionals.filter((text, i) => i === 0 || !isExtra(text));
  if (positionals.length !== 1) throw new UsageError(`expected one ${operand}, got ${positionals.length}`);
  return [parsed.values as Values<T>, positionals[0].replace(/^ -/, "-"), extras];
}

/** A number as people type it. `label` names the option in errors. */
export function readNumber(label: string, text: string): number {
  const plain = text
    .trim()
    .replace(/−/g, "-")
    .replace(/^([+-]?)(inf|infinity|∞)$/i, "$1Infinity");
  if (plain === "" || Number.isNaN(Number(plain)))
    throw new UsageError(`${label}: "${text}" is not a number`);
  return Number(plain);
}
