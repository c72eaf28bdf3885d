import { isCoordinate, shown } from "./cells.ts";

/** Which cells of a line hold the chromosome, the start and the end. */
export type Columns = readonly [chromosome: number, start: number, end: number];

/** Where BED has them. */
export const BED_COLUMNS: Columns = [0, 1, 2];

/** A line of column names. */
export interface Header {
  readonly names: string[];
  /** It began with "#", so it may be mere prose. */
  readonly isComment: boolean;
}

// For each column, its usual names and then looser ones.
const CHROMOSOME = [
  /^(chr|chrom|chromosome|contig|scaffold|seq(id|names?)?|v1|col(umn)?_?1)$/i,
  /chr|contig|scaffold|genoName|^seq_/i,
];
const START = [/^((chrom|geno)_?)?start$/i, /start|begin|^from$/i, /^v2$/i];
const END = [/^((chrom|geno)_?)?end$/i, /end$|(^|[\W_])end[\W_]|^endpos|stop|^to$/i, /^v3$/i];
const NO_END = /^(len(gth)?|size|width|span|score|count|depth|coverage|value|id)$/i;
const POSITION = /^(pos(ition)?|bp)$/i;

function columnOf(names: string[], patterns: RegExp[], taken: number[] = []): number {
  const places = patterns.map((pattern) =>
    names.findIndex((name, i) => pattern.test(name) && !taken.includes(i)),
  );
  return places.find((place) => place >= 0) ?? -1;
}

/** Whether cells are column names, not merely without numbers: "chr1 NA NA" is a bad record, to be reported. */
export function isHeader(cells: string[]): boolean {
  if (isCoordinate(cells[1])) return false;
  if (columnOf(cells, START) >= 0 && columnOf(cells, END) >= 0) return !cells.some(isCoordinate);
  const [first, second = "", third = ""] = cells;
  if (!/^\p{L}/u.test(second) || !/^\p{L}/u.test(third)) return false;
  return CHROMOSOME[0].test(first) || (/start|begin|from/i.test(second) && /end|stop|to/i.test(third));
}

/** BED's names in place of "0 1 2", which pandas writes over columns without names, perhaps after its index. */
export function withNamesForNumbers(cells: string[]): string[] {
  const index = cells[0] === "" ? [""] : [];
  const numbers = cells.slice(index.length);
  const areCounted = numbers.length >= 3 && numbers.every((cell, i) => cell === String(i));
  return areCounted ? [...index, "chrom", "start", "end", ...numbers.slice(3).map(() => "")] : cells;
}

function namedColumns(names: string[]): Columns {
  const [start, end] = [columnOf(names, START), columnOf(names, END)];
  if (start < 0 || end < 0 || start === end) {
    // A table of single positions has some measurement next, whatever that is called.
    const isOfPoints = end < 0 && POSITION.test(names[1]) && !/pos|bp/i.test(names[2]);
    if (isOfPoints || NO_END.test(names[2]))
      throw new Error(`the header has ${shown(names[2])} where BED has the end`);
    return BED_COLUMNS;
  }
  const chromosome = columnOf(names, CHROMOSOME, [start, end]);
  if (chromosome >= 0) return [chromosome, start, end];
  if (Math.min(start, end) === 1 && Math.max(start, end) === 2) return [0, start, end];
  throw new Error('the header names no chromosome column. Call it "chrom"');
}

/** The columns that a header names, given the cells of the first record under it. */
export function columnsUnder({ names, isComment }: Header, cells: string[]): Columns {
  if (isComment) return names.length === cells.length ? namedColumns(names) : BED_COLUMNS;
  const columns = namedColumns(names);
  if (cells.length !== names.length + 1) return columns;

  // R writes a column of row names, and no name for it. Or else the header stops one column short.
  const shifted: Columns = [columns[0] + 1, columns[1] + 1, columns[2] + 1];
  const fits = ([, start, end]: Columns): boolean =>
    isCoordinate(cells[start]) && isCoordinate(cells[end]) && Number(cells[start]) <= Number(cells[end]);
  if (!fits(shifted) || (fits(columns) && /^chr/i.test(cells[columns[0]]))) return columns;
  if (!fits(columns)) return shifted;
  throw new Error(
    "this line has one more column than the header, and it is unclear whether the first holds row names. Name every column",
  );
}
