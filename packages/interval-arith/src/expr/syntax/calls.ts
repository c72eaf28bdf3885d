// The arguments of a call, and the step that it makes.
import { show } from "@ulpwise/tooling/checks";
import { DEFINITIONS, type OperationName, slopeFormulasOf } from "../functions/index.ts";
import type { ProgramBuilder } from "../program/builder.ts";
import { failExpecting } from "./advice.ts";
import { adviceOnCall, FUNCTIONS } from "./names.ts";
import type { Token, Tokens } from "./tokens.ts";

/** What the readers of calls and of uncertain constants need of the parser. */
export interface Reader {
  readonly tokens: Tokens;
  readonly builder: ProgramBuilder;
  /** Reads a whole numeric formula, as between parentheses. */
  argument(): number;
}

// Leaves room for n - 1 in a derivative to be a safe integer too.
const MAX_INTEGER = 1e15;

/** Throws if `step`, which starts at `token`, is an integer literal beyond the limit for exponents. */
export function checkExponent({ tokens, builder }: Reader, step: number, token: Token): void {
  let { operation, operands, text } = builder.steps[step];
  while (operation === "neg") ({ operation, operands, text } = builder.steps[operands[0]]);
  if (operation === "number" && /^\d+$/.test(text) && Number(text) > MAX_INTEGER)
    throw new RangeError(tokens.message("an exponent passes the limit of 10^15", token));
}

function readInteger(reader: Reader, operation: OperationName, name: string): number {
  const { tokens, builder } = reader;
  const start = tokens.peek();
  const step = reader.argument();
  checkExponent(reader, step, start);
  const integer = builder.integerAt(step);
  if (integer === undefined || Math.abs(integer) > MAX_INTEGER)
    return tokens.fail(
      `expected a constant integer for ${name}`,
      start,
      `For others write ${operation === "pown" ? "x^n" : "x^(1/n)"}`,
    );
  if (operation === "rootn" && integer === 0) tokens.fail(`expected a nonzero integer for ${name}`, start);
  return integer;
}

/** `Math.atan2`, which unlike the angle has the value 0 at the origin. */
function angleOrZero(builder: ProgramBuilder, operands: readonly number[]): number {
  const zero = builder.number("0");
  const isOrigin = builder.apply(
    "and",
    operands.map((operand) => builder.apply("equal", [operand, zero])),
  );
  return builder.apply("select", [isOrigin, zero, builder.apply("atan2", operands)]);
}

function readArguments(reader: Reader, operation: OperationName, name: string): number {
  const { tokens, builder } = reader;
  const comma = (): unknown =>
    tokens.take(",") ?? failExpecting(tokens, `"," and another argument of ${name}`, "");
  const operands = [reader.argument()];
  if (DEFINITIONS[operation].takesInteger) {
    comma();
    return builder.apply(operation, operands, readInteger(reader, operation, name));
  }
  if (name === "log" && tokens.take(",")) return builder.apply("logBase", [operands[0], reader.argument()]);
  const takesMany = operation === "min" || operation === "max" || operation === "hypot";
  if (takesMany && name.startsWith("Math.") && tokens.peek().text === ")")
    return operation === "hypot" ? builder.apply("abs", operands) : operands[0];
  while (operands.length < slopeFormulasOf(operation).length) {
    comma();
    operands.push(reader.argument());
  }
  let result = name === "Math.atan2" ? angleOrZero(builder, operands) : builder.apply(operation, operands);
  while (takesMany && tokens.take(",")) result = builder.apply(operation, [result, reader.argument()]);
  return result;
}

function adviceOnExtraArgument(operation: OperationName): string {
  if (operation === "log") return "For another base write log(x, base)";
  if (operation === "atan") return "For the angle of a point write atan2(y, x)";
  return operation.startsWith("round") ? "To keep two decimals write round(100*x)/100" : "";
}

/** Reads what follows `name(`. With `isTrusted`, the name may be that of an internal operation. */
export function readCall(reader: Reader, token: Token, isTrusted: boolean): number {
  const { tokens } = reader;
  const name = token.text;
  const operation = FUNCTIONS.get(name) ?? (isTrusted ? (name as OperationName) : undefined);
  if (!operation) return tokens.fail(`unknown function ${show(name)}`, token, adviceOnCall(name));
  const result = readArguments(reader, operation, name);
  if (tokens.take(")")) return result;
  const fix = tokens.peek().text === "," ? adviceOnExtraArgument(operation) : undefined;
  return failExpecting(tokens, `")" after the last argument of ${name}`, fix);
}
