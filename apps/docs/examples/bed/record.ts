import { cellsOf, coordinate, isCoordinate, shown } from "./cells.ts";
import {
  BED_COLUMNS,
  type Columns,
  columnsUnder,
  type Header,
  isHeader,
  withNamesForNumbers,
} from "./header.ts";
import { refuseOtherHeader, refuseOtherRecord } from "./other-formats.ts";

/** The three required columns of a BED line. The interval is half-open. */
export interface BedRecord {
  readonly chromosome: string;
  readonly start: number;
  readonly end: number;
}

// Nearly every line of a large file has this form, and needs none of the other checks.
const PLAIN = /^(?!(?:track|browser|total)\t)(\w[\w.|-]*)\t(\d{1,15})\t(\d{1,15})(?:\t|$)/i;

function ordered(chromosome: string, start: number, end: number): BedRecord {
  if (start > end) throw new Error(`the start ${start} is after the end ${end}`);
  return { chromosome, start, end };
}

function recordIn(cells: string[], columns: Columns): BedRecord {
  const [chromosome, start, end] = columns.map((column) => cells[column]);
  if (!chromosome) throw new Error("the chromosome is missing");
  if (/^(grand )?total$/i.test(chromosome))
    throw new Error("this is a row of totals, not an interval. Remove it");
  if (chromosome.includes("\ufffd")) throw new Error(`the chromosome ${shown(chromosome)} is not UTF-8 text`);
  const record = ordered(chromosome, coordinate("start", start), coordinate("end", end));
  if (start === end && /\.\d+e/i.test(start))
    throw new Error(
      `the start and the end have both been rounded to ${shown(start)}. Export them with all their digits`,
    );
  return record;
}

/** Reads the lines of one file in turn, and follows its header. */
export class RecordParser {
  #columns = BED_COLUMNS;
  // The last header, until a record comes under it.
  #header: Header | undefined;
  #isPlain = false;
  #isFirstRow = true;

  /** The record on a line, or undefined if the line carries none. Throws the cause if it is bad. */
  parse(line: string): BedRecord | undefined {
    const plain = this.#isPlain && PLAIN.exec(line);
    // Ctrl-Z ends some DOS files, and files that were joined have a byte-order mark each.
    return plain
      ? ordered(plain[1], Number(plain[2]), Number(plain[3]))
      : this.#parseAny(line.replaceAll("\x1a", "").replace(/^\ufeff/, ""));
  }

  #parseAny(text: string): BedRecord | undefined {
    const line = text.trim();
    refuseOtherHeader(line);
    if (line === "" || /^(track|browser)(\s|$)/i.test(line)) return undefined;
    if (line.includes("\0")) throw new Error("this is binary data, not BED text");
    const isComment = line.startsWith("#");
    // With spaces after the mark and between the words, it is prose.
    if (/^#+ [^\t]*$/.test(line)) return undefined;
    let cells = cellsOf(isComment ? line.replace(/^#+ */, "") : text);
    if (this.#isFirstRow && !isComment) {
      cells = withNamesForNumbers(cells);
      this.#isFirstRow = false;
    }
    if (cells.length >= 3 && isHeader(cells)) {
      // A comment does not overrule a header without the mark, or one that is already followed.
      if (!isComment || (this.#header?.isComment ?? this.#columns === BED_COLUMNS))
        this.#header = { names: cells, isComment };
      this.#isPlain = false;
      return undefined;
    }
    if (isComment) return undefined;

    if (this.#header) {
      const columns = columnsUnder(this.#header, cells);
      this.#columns = columns.every((column, i) => column === i) ? BED_COLUMNS : columns;
      this.#header = undefined;
    }
    this.#isPlain = this.#columns === BED_COLUMNS;
    if (this.#isPlain) {
      // An empty cell before a name is only an indent.
      if (cells[0] === "" && !isCoordinate(cells[1])) cells = cellsOf(line);
      refuseOtherRecord(cells);
    }
    if (cells.length < 3)
      throw new Error(
        `expected a chromosome, a start and an end separated by tabs or spaces, but found ${shown(line)}`,
      );
    return recordIn(cells, this.#columns);
  }
}
