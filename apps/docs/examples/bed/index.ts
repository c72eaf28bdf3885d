import { linesOf } from "./lines.ts";
import { type BedRecord, RecordParser } from "./record.ts";

export { STANDARD_INPUT } from "./lines.ts";

/** The half-open intervals of one chromosome, in the file's order. */
export interface Track {
  readonly starts: Float64Array;
  readonly ends: Float64Array;
}

/**
 * Folds the records of a BED file into one value for each chromosome, without holding the file in memory.
 * An error names the file as `label`, the line and the cause.
 */
export async function byChromosome<T>(
  path: string,
  label: string,
  create: (chromosome: string) => T,
  add: (value: T, record: BedRecord) => void,
): Promise<Map<string, T>> {
  const values = new Map<string, T>();
  const parser = new RecordParser();
  let lineNumber = 0;
  for await (const lines of linesOf(path, label)) {
    for (const line of lines) {
      lineNumber++;
      let record: BedRecord | undefined;
      try {
        record = parser.parse(line);
      } catch (error) {
        throw new SyntaxError(`${label}, line ${lineNumber}: ${(error as Error).message}`);
      }
      if (!record) continue;
      let value = values.get(record.chromosome);
      if (value === undefined) {
        value = create(record.chromosome);
        // A copy, since a substring would keep its whole chunk of the file alive.
        values.set(structuredClone(record.chromosome), value);
      }
      add(value, record);
    }
  }
  return values;
}

/** Reads a BED file into a track per chromosome. */
export async function readBed(path: string, label: string = path): Promise<Map<string, Track>> {
  const columns = await byChromosome(
    path,
    label,
    () => ({ starts: [] as number[], ends: [] as number[] }),
    ({ starts, ends }, { start, end }) => {
      starts.push(start);
      ends.push(end);
    },
  );
  const tracks = new Map<string, Track>();
  for (const [chromosome, { starts, ends }] of columns) {
    tracks.set(chromosome, { starts: new Float64Array(starts), ends: new Float64Array(ends) });
    columns.delete(chromosome);
  }
  return tracks;
}
