import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { afterAll, expect, test } from "vitest";
import { readBed } from "../examples/bed/index.ts";
import { namingNote } from "../examples/bed/naming.ts";

const folder = mkdtempSync(join(tmpdir(), "bed-"));
afterAll(() => rmSync(folder, { recursive: true }));

async function read(contents) {
  const path = join(folder, "a.bed");
  writeFileSync(path, contents);
  return [...(await readBed(path, "a.bed"))].map(([name, { starts, ends }]) => [
    name,
    [...starts],
    [...ends],
  ]);
}

const PLAIN = "chr2\t100000\t200000\tgene one\nchr1\t5\t5\nchr2\t0\t7\n";
const utf16 = (text) => Buffer.from(text, "utf16le");

test.each(
  Object.entries({
    plain: PLAIN,
    gzipped: gzipSync(PLAIN),
    "gzipped in blocks": Buffer.concat([gzipSync(PLAIN.slice(0, 9)), gzipSync(PLAIN.slice(9))]),
    "a byte-order mark": `\ufeff${PLAIN}`,
    "UTF-16": utf16(`\ufeff${PLAIN}`),
    "big-endian UTF-16": utf16(`\ufeff${PLAIN}`).swap16(),
    "UTF-16 without a mark": utf16(PLAIN),
    "gzipped big-endian UTF-16 without a mark": gzipSync(utf16(PLAIN).swap16()),
    CRLF: PLAIN.replaceAll("\n", "\r\n"),
    CR: PLAIN.replaceAll("\n", "\r"),
    "no last newline": PLAIN.trimEnd(),
    "lines without records": `browser position chr1:1-9\ntrack name="x y"\n\n# note\n${PLAIN} \t\t\n`,
    "a header": `chrom\tchromStart\tchromEnd\n${PLAIN}`,
    "a quoted header": `"V1" "V2" "V3"\n${PLAIN}`,
    spaces: PLAIN.replaceAll("\t", "  "),
    "spaces, then tabs": PLAIN.replace("chr2\t0\t7", "chr2 0 7\t1\t2"),
    "an indent": PLAIN.replace(/^(?=.)/gm, "\t"),
    "a header that stops short": `chrom\tstart\tend\n${PLAIN.replace("gene one", "300000")}`,
    "a commented header": `#chrom\tstart\tend\tname\n${PLAIN}`,
    "prose that names columns": `# the chrom start end\n${PLAIN}# name\tchrom\tstart\tend\n`,
    "pandas' index": "\tchrom\tstart\tend\n0\tchr2\t100000\t200000\n1\tchr1\t5\t5\n2\tchr2\t0\t7\n",
    "pandas' numbered columns": `0\t1\t2\t3\n${PLAIN}`,
    "pandas' index and numbered columns":
      "\t0\t1\t2\n0\tchr2\t100000\t200000\n1\tchr1\t5\t5\n2\tchr2\t0\t7\n",
    "R's row names": '"V1" "V2" "V3"\n"1" "chr2" 1e+05 2e+05\n"2" "chr1" 5 5\n"3" "chr2" 0 7\n',
    "UCSC's table": "#bin\tchrom\ttxStart\ttxEnd\n9\tchr2\t100000\t200000\n9\tchr1\t5\t5\n9\tchr2\t0\t7\n",
    "columns in another order": "End\tStart\tChromosome\n200000\t100000\tchr2\n5\t5\tchr1\n7\t0\tchr2\n",
    "two files with their headers":
      "chr end start\nchr2 200000 100000\nchr start end\nchr1\t5\t5\nchr2\t0\t7\n",
    "all digits before an exponent": PLAIN.replace("100000", "1.00000E+05"),
    "R's quotes and exponents": PLAIN.replace("chr2\t100000\t200000", '"chr2"\t1e+05\t200000.0'),
  }),
)("reads %s", async (_, contents) => {
  expect(await read(contents)).toEqual([
    ["chr2", [100000, 0], [200000, 7]],
    ["chr1", [5], [5]],
  ]);
});

test("an empty file has no tracks, and a name that only begins like a keyword is a name", async () => {
  expect(await read("")).toEqual([]);
  expect(await read("track7\t1\t2")).toEqual([["track7", [1], [2]]]);
});

test("a CRLF split between two chunks is one line ending", async () => {
  await expect(read(`#${"x".repeat(2 ** 16 - 2)}\r\nbad`)).rejects.toThrow("line 2:");
});

test("follows a header where the wrong columns would read as well", async () => {
  expect(await read("\tchrom\tstart\tend\n0\t1\t1000\t2000\n")).toEqual([["1", [1000], [2000]]]);
});

test("reads what only resembles VCF or a header", async () => {
  expect(await read("chr1\t100\t5000\tA\t.\t.\t100\t5000\t0")).toEqual([["chr1", [100], [5000]]]);
  expect(await read("chr\tpos\tpos2\n0\t1\t2")).toEqual([["0", [1], [2]]]);
});

test("reads a BED file of variants, and R's exponents with a fraction", async () => {
  expect(await read("1\t1.5e+07\t15000001\tA\tG\t.\t.\t.")).toEqual([["1", [15000000], [15000001]]]);
});

test.each([
  ["##fileformat=VCFv4.2\nchr1\t100\t846933\tA\tG\t.\t.\t.", "line 1: this is VCF"],
  ["#CHROM\tPOS\tID\tREF\tALT", "this is VCF"],
  ["chr1\t1\t2\nTotal\t1\t2", "line 2: this is a row of totals"],
  ["##gff-version 3", "this is GFF"],
  ["@HD\tVN:1.6", "this is SAM"],
  [gzipSync("BAM\x01\0\0"), "this is SAM or BAM"],
  ["chrom\tstart\tend\n1\t1\t1000\t2000", "line 2: this line has one more column than the header"],
  ["chrom\tstart\tlength\nchr1\t10\t50", 'the header has "length" where BED has the end'],
  ["CHR\tPOS\tN\n1\t10\t2000", 'the header has "N" where BED has the end'],
  ["id\tplace\tstart\tend\n1\t2\t10\t50", "names no chromosome column"],
])("refuses the file %j", async (contents, cause) => {
  await expect(read(contents)).rejects.toThrow(cause);
});

test("refuses a line without end", async () => {
  await expect(read("x".repeat(2 ** 25 + 1))).rejects.toThrow("a.bed: a line has over");
});

test.each([
  ["chr1\t5", "expected a chromosome, a start and an end"],
  ["chr1,5,9", "separated by tabs or spaces"],
  ["chr1\tNA\tNA", 'the start "NA" is not a whole number'],
  ["chr1\t\t5\t9", "the start is missing"],
  ["\t5\t9\t12", "the chromosome is missing"],
  ["chr1\t-1\t9", 'the start "-1" is negative'],
  ["chr1\t1\t1.000", 'the end "1.000" is not a whole number'],
  ["chr1\t1\t1.55e1", "is not a whole number"],
  ["chr1\t1\t1,000", "is not a whole number"],
  ["chr1\t1\t9007199254740993", "is too large"],
  ["chr1\t9\t5", "the start 9 is after the end 5"],
  ["PK\x03\x04\0\0", "binary data"],
  ["chr1\t1.23E+08\t1.23E+08", 'the start "1.23E+08" has been rounded, as a spreadsheet'],
  ["chr1\t5\t1.23457e+08", 'the end "1.23457e+08" has been rounded'],
  ["chr1\t1.23e+08\t1.23e+08", "have both been rounded"],
  ["chr1\t100\t846933\tA\tG\t.\t.\t.", "this is VCF"],
  ["chr1\t100\trs12\tA\t<DEL>\t.\t.\t.", "this is VCF"],
  ["chr1\t100\t846933\tA\t.\t.\tPASS\t.", "this is VCF"],
  ["chr1\t100\t846933\tG\tG]17:198982]\t6\tPASS\tSVTYPE=BND", "this is VCF"],
  ["chr1\t100\t.\tA\tG,<NON_REF>\t.\t.\t.", "this is VCF"],
  ["chr1\thavana\tgene\t11\t20\t.\t+\t.\tID=a", "this is GFF or GTF"],
  ["read\t0\t1\t100\t60\t4M\t*\t0\t0\tACGT\tIIII", "this is SAM"],
])("refuses %j", async (line, cause) => {
  await expect(read(`# note\r\n${line}\r\n`)).rejects.toThrow("a.bed, line 2: ");
  await expect(read(line)).rejects.toThrow(cause);
});

test("names a file that cannot be read", async () => {
  await expect(read(gzipSync(PLAIN).subarray(0, 20))).rejects.toThrow("a.bed: the gzip data is damaged");
  await expect(readBed(join(folder, "none"), "none")).rejects.toThrow("none: no such file");
  await expect(readBed(folder)).rejects.toThrow("is a folder");
});

const sizes = (names) => new Map(names.split(" ").map((name) => [name, 1]));

test.each([
  ["chr1 GL000192.1", "1 GL000192.1", 'name chromosomes differently (A has "chr1", B has "1")'],
  ["1 2 3 MT", "1 2 3 chrM", '(A has "MT", B has "chrM")'],
  ["1 2 3", "1 2 3 Chr02", '(A has "2", B has "Chr02")'],
  ["NC_000001.11 GL000192.1", "chr1 GL000192.1", '(A has "NC_000001.11", B has "chr1")'],
  ["chr1", "chr2", "share no chromosome name"],
])("notes the names %s against %s", (a, b, note) => {
  expect(namingNote(sizes(a), sizes(b))).toContain(note);
});

test("has no note for files that only cover different chromosomes", () => {
  expect(namingNote(sizes("chr1"), sizes("chr1 chr2 chr10"))).toBeUndefined();
  expect(namingNote(sizes("chr1 chr2 chrX"), sizes("chr1 chr2 chrY"))).toBeUndefined();
});
