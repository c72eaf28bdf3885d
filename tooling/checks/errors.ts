import { show } from "./show.ts";

function message(caller: string, argument: string, expected: string, value: unknown, fix?: string): string {
  return `${caller}: ${argument} must be ${expected}, got ${show(value)}${fix ? `. ${fix}` : ""}`;
}

/** The error for an argument of the wrong type. `fix` is a sentence that says what to write instead. */
export function wrongType(
  caller: string,
  argument: string,
  expected: string,
  value: unknown,
  fix?: string,
): TypeError {
  return new TypeError(message(caller, argument, expected, value, fix));
}

/** The error for an argument of the right type, but outside its domain. */
export function outOfRange(
  caller: string,
  argument: string,
  expected: string,
  value: unknown,
  fix?: string,
): RangeError {
  return new RangeError(message(caller, argument, expected, value, fix));
}

/** The error for text that cannot be read. */
export function malformed(
  caller: string,
  argument: string,
  expected: string,
  text: string,
  fix?: string,
): SyntaxError {
  return new SyntaxError(message(caller, argument, expected, text, fix));
}
