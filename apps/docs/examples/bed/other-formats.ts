// Formats that look enough like BED to be misread: their columns differ, and they count from 1.
import { isCoordinate } from "./cells.ts";

interface Format {
  readonly name: string;
  readonly converter: string;
  /** A line of its header. */
  readonly header: RegExp;
  /** Whether these are the cells of one of its records, for a file that has lost its header. */
  isRecord(cells: string[]): boolean;
}

// Bases, then perhaps a symbolic allele such as <DEL> or a breakend such as G]17:198982].
const ALLELES = /^[ACGTN*,]+$|^[ACGTN*,]*[<[\]]/i;

const FORMATS: Format[] = [
  {
    name: "VCF",
    converter: "vcf2bed",
    header: /^##fileformat=VCF|^#?CHROM\s+POS\s+ID\s+REF\b/i,
    isRecord: ([, position, id, reference, alternative, ...rest]) =>
      rest.length >= 3 &&
      isCoordinate(position) &&
      /^[ACGTN]+$/i.test(reference) &&
      // A lone "." may as well be BED's score, so then the filter has to agree.
      (alternative === "." ? /^(PASS|\.)$/.test(rest[1]) : ALLELES.test(alternative)) &&
      // A BED file of variants has the same columns, but there the third is where the reference allele ends.
      !(Math.abs(Number(id) - Number(position)) <= reference.length),
  },
  {
    name: "GFF or GTF",
    converter: "gff2bed or gtf2bed",
    header: /^##gff-version|^#!genome-build|^#gtf-version/,
    isRecord: ([, , type, start, end, , strand, phase = ""]) =>
      /^[012.]$/.test(phase) &&
      /^[-+.?]$/.test(strand) &&
      !isCoordinate(type) &&
      isCoordinate(start) &&
      isCoordinate(end),
  },
  {
    name: "SAM or BAM",
    converter: "bedtools bamtobed",
    header: /^@(HD|SQ|RG|PG|CO)\t|^BAM\p{Cc}/u,
    isRecord: ([, flag, , position, , cigar, ...rest]) =>
      rest.length >= 5 &&
      isCoordinate(flag) &&
      isCoordinate(position) &&
      /^(\*|(\d+[MIDNSHP=X])+)$/.test(cigar),
  },
];

function refuse(format: Format | undefined): void {
  if (format)
    throw new Error(
      `this is ${format.name}, not BED. Convert it first, with ${format.converter} for example`,
    );
}

/** Throws if the line belongs to the header of another format. */
export function refuseOtherHeader(line: string): void {
  refuse(FORMATS.find(({ header }) => header.test(line)));
}

/** Throws if the cells are a record of another format. */
export function refuseOtherRecord(cells: string[]): void {
  refuse(FORMATS.find(({ isRecord }) => isRecord(cells)));
}
