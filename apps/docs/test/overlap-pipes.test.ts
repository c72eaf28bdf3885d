import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { gzipSync } from "node:zlib";
import { afterAll, expect, test } from "vitest";
import { run } from "../examples/commands/overlap.ts";

const folder = mkdtempSync(join(tmpdir(), "pipes-"));
afterAll(() => rmSync(folder, { recursive: true }));
const small = join(folder, "small.bed");
writeFileSync(small, "chr1\t0\t10\n");

function overlap(args, chunks, flags = []) {
  const child = spawn(process.execPath, [
    ...flags,
    "--import",
    "tsx",
    "examples/main.ts",
    "overlap",
    ...args,
  ]);
  Readable.from(chunks).pipe(child.stdin);
  return child;
}

test("the first file streams from a pipe through a heap far smaller than itself", async () => {
  // Each chunk brings a new name, which must not keep the chunk alive.
  const filler = `chr1\t5\t20\t${"x".repeat(500)}\n`.repeat(100);
  const chunks = Array.from({ length: 2000 }, (_, i) => `a_long_name_of_scaffold_${i}\t1\t2\n${filler}`);
  const { stdout } = overlap(["-", small], chunks, ["--max-old-space-size=48"]);
  expect(await text(stdout)).toMatch(/total +202,000 +1 +200,000 +200,000\n$/);
});

test("the second file may come gzipped from a pipe, and the output may be cut off", async () => {
  const lines = Array.from({ length: 5000 }, (_, i) => `chr${i}\t1\t2\n`);
  const child = overlap([small, "-"], [gzipSync(lines.join(""))]);
  const [errors, exit] = [text(child.stderr), once(child, "exit")];
  const [first] = await once(child.stdout, "data");
  child.stdout.destroy();
  expect([String(first).slice(0, 10), await errors, await exit]).toEqual(["chromosome", "", [0, null]]);
});

test("both files cannot be standard input", async () => {
  await expect(run(["-", "-"], folder)).rejects.toThrow("only one of the two");
});
