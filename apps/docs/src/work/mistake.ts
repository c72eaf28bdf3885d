import type { Problem } from "./protocol.ts";

/** A fault in the text of one field. */
export class Mistake extends Error {
  constructor(
    readonly field: string,
    message: string,
    readonly position?: number,
  ) {
    super(message);
  }
}

/** A package's message without the name of the function, which the reader never called, or the echoed text. */
export function plainMessage(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return message
    .replace(/^[\w.]+: ((expression|at position \d+)( at \d+:\d+)?: )?/, "")
    .replace(/ at position \d+( of "(?:[^"\\]|\\.)*")?/s, "")
    .replace(/^[a-z](?=[a-z]+ )/, (letter) => letter.toUpperCase());
}

/** The place that a message names, counted from 0. A JavaScript parser counts lines and columns from 1. */
function positionIn(message: string): number | undefined {
  const [, position, column] = /at position (\d+)|expression at 1:(\d+)/.exec(message) ?? [];
  return position ? Number(position) : column ? Number(column) - 1 : undefined;
}

/** Runs `read`, and blames what it throws on `field`. The text being read starts at `offset` in that field. */
export function reading<T>(field: string, read: () => T, offset = 0): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof Mistake) throw error;
    const position = positionIn(String(error));
    throw new Mistake(field, plainMessage(error), position === undefined ? undefined : offset + position);
  }
}

/** The lines of a field that are not blank, each with its number and its offset in the text. */
export function linesOf(text: string): { line: string; number: number; offset: number }[] {
  let next = 0;
  return text.split("\n").flatMap((line, index) => {
    const offset = next;
    next += line.length + 1;
    return line.trim() === "" ? [] : [{ line, number: index + 1, offset }];
  });
}

/** An error as plain data. */
export function problemOf(error: unknown): Problem {
  if (!(error instanceof Mistake)) return { message: plainMessage(error) };
  return { message: error.message, field: error.field, position: error.position };
}
