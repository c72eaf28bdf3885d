import { type Tape, WIDTH } from "../engine/engine.ts";

/** A tape whose registers are columns. A column is used again once nothing will read it, so few are needed. */
export interface Layout {
  /** The tape's instructions, with the numbers of columns for registers. No result shares one with its operands. */
  readonly code: Int32Array;
  readonly columnCount: number;
  /** The column of each register that is read but never written: the variables and the constants. */
  readonly given: ReadonlyMap<number, number>;
  readonly result: number;
}

/** The layout of `tape`, whose value is in the register `result`. */
export function layOut(tape: Tape, result: number): Layout {
  const code = tape.code.slice();
  const operandsAt = (at: number): Int32Array => tape.code.subarray(at + 2, at + WIDTH);
  const written = new Set<number>();
  const lastRead = new Map<number, number>();
  for (let at = 0; at < code.length; at += WIDTH) {
    written.add(code[at + 1]);
    for (const register of operandsAt(at)) lastRead.set(register, at);
  }
  lastRead.set(result, Infinity);

  const unwritten = [...lastRead.keys()].filter((register) => !written.has(register));
  const given = new Map(unwritten.map((register, column) => [register, column]));
  const columns = new Map(given);
  const columnOf = (register: number): number => columns.get(register) as number;
  const free: number[] = [];
  let columnCount = given.size;
  for (let at = 0; at < code.length; at += WIDTH) {
    columns.set(code[at + 1], free.pop() ?? columnCount++);
    for (let field = at + 1; field < at + WIDTH; field++) code[field] = columnOf(code[field]);
    for (const register of new Set(operandsAt(at)))
      if (written.has(register) && lastRead.get(register) === at) free.push(columnOf(register));
  }
  return { code, columnCount, given, result: columnOf(result) };
}
