// R writes 100000 as 1e+05 and pandas as 100000.0. "1.000" stays out: it may mean a thousand.
const COORDINATE = /^\+?\d+(\.0|(\.\d+)?e\+?\d+)?$/i;

/** Text from the file, for an error message. */
export const shown = (text: string): string =>
  JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);

const unquoted = (cell: string): string => cell.trim().replace(/^"(.*)"$/, "$1");

/** The cells of a line. Tabs win where they make three columns, so that an empty cell is reported, not skipped. */
export function cellsOf(line: string): string[] {
  const cells = line.trimEnd().split("\t");
  const isTabbed = cells.length >= 3 && !/\s\d+\s+\d/.test(cells[0]);
  return (isTabbed ? cells : line.trim().split(/\s+/)).map(unquoted);
}

/** Whether a cell has the form of a coordinate. */
export const isCoordinate = (text: string): boolean => COORDINATE.test(text);

// R uses an exponent only where that is exact and shorter. A spreadsheet's "E+" and awk's six digits drop the rest.
function wasRounded(text: string, value: number): boolean {
  const [mantissa, exponent] = text.split(/e/i);
  const digits = mantissa.replace(/\D/g, "").length;
  return exponent !== undefined && digits < String(value).length && (text.includes("E+") || digits > 4);
}

/** The coordinate in a cell of this column. Throws the cause if there is none. */
export function coordinate(column: string, text = ""): number {
  if (text === "") throw new Error(`the ${column} is missing`);
  const refusal = (cause: string): Error => new Error(`the ${column} ${shown(text)} ${cause}`);
  if (/^-\d/.test(text)) throw refusal("is negative");
  const value = Number(text);
  if (!isCoordinate(text) || value % 1 > 0) throw refusal("is not a whole number in plain digits");
  if (!Number.isSafeInteger(value)) throw refusal("is too large");
  if (wasRounded(text, value))
    throw refusal(
      "has been rounded, as a spreadsheet or awk does it. Export the column again with all its digits",
    );
  return value;
}
