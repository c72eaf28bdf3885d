import { once } from "node:events";
import { readFileSync } from "node:fs";
import { Worker } from "node:worker_threads";
import { describe, expect, test } from "vitest";
import { IntervalTree } from "../src/index.ts";
import { convert } from "./support/kinds.ts";
import * as model from "./support/model.ts";
import { entriesOf, queriesOn, SHAPES } from "./support/shapes.ts";
import { FIXTURES, STORED } from "./support/stored.ts";

const fixture = (name) => new Uint8Array(readFileSync(new URL(`fixtures/${name}.bin`, import.meta.url)));
const open = (bytes) => () => IntervalTree.fromBuffer(bytes);

// The checksum as the README gives it, in other arithmetic than the package's.
function sealed(bytes) {
  const words = new Uint32Array(bytes.buffer);
  const times = (a, b) => BigInt.asUintN(32, a * b);
  let sum = 0n;
  for (let i = 3; i < words.length; i++) {
    let x = BigInt(words[i]) ^ times(BigInt(i), 0x9e3779b1n);
    x = times(x ^ (x >> 16n), 0x85ebca6bn);
    x = times(x ^ (x >> 13n), 0xc2b2ae35n);
    sum += x ^ (x >> 16n);
  }
  words[2] = Number(BigInt.asUintN(32, sum));
  return bytes;
}

function isRefused(bytes) {
  try {
    IntervalTree.fromBuffer(bytes);
    return false;
  } catch (error) {
    return error instanceof RangeError && error.message.startsWith("IntervalTree.fromBuffer: the buffer");
  }
}

describe.each(Object.keys(FIXTURES))("%s", (name) => {
  const [kind, closed] = FIXTURES[name];
  const values = STORED.map((entry) => entry.value);

  test.each([
    ["the fixture", () => fixture(name)],
    ["a new buffer", () => IntervalTree.from(convert(kind, STORED), { closed }).toBuffer()],
    ["a buffer stored twice", () => IntervalTree.fromBuffer(fixture(name)).toBuffer({ shared: true })],
  ])("%s answers every query", (_, buffer) => {
    const tree = IntervalTree.fromBuffer(buffer(), values);
    expect([tree.closed, [...tree]]).toEqual([closed, convert(kind, model.byStart(STORED))]);
    expect(tree.depth()).toEqual(convert(kind, model.depth(STORED)));
    const queries = Array.from({ length: 110 }, (_, i) => [(i >> 1) - 7, (i >> 1) - 7 + 3 * (i & 1)]);
    const hits = queries.map(([start, end]) => model.indicesOf(model.query(STORED, start, end, closed)));
    const [starts, ends] = [0, 1].map((side) => queries.map((query) => kind.of(query[side])));
    expect(starts.map((start, i) => model.ascending(tree.search(start, ends[i])))).toEqual(hits);
    expect([...tree.countMany(starts, ends)]).toEqual(hits.map((list) => list.length));
  });

  test("has the documented checksum", () => expect(sealed(fixture(name))).toEqual(fixture(name)));

  test("is refused with a bit flipped in any byte, or at any other length", () => {
    const bytes = fixture(name);
    const accepted = [];
    for (let i = 0; i < bytes.length; i++) {
      bytes[i] ^= 1 << (i % 7);
      if (!isRefused(bytes)) accepted.push(`byte ${i}`);
      bytes[i] ^= 1 << (i % 7);
      if (!isRefused(bytes.subarray(0, i))) accepted.push(`length ${i}`);
    }
    if (!isRefused(Uint8Array.of(...bytes, ...new Uint8Array(8)))) accepted.push("longer");
    expect([accepted, isRefused(bytes)]).toEqual([[], false]);
  });
});

test.each(Object.keys(SHAPES))("entries that are %s survive a round trip", (shape) => {
  const entries = entriesOf(shape, 200);
  const tree = IntervalTree.fromBuffer(IntervalTree.from(entries).toBuffer());
  const queries = queriesOn(entries, 40);
  expect(queries.map((q) => tree.count(...q))).toEqual(queries.map((q) => model.query(entries, ...q).length));
  expect([...tree]).toEqual(model.byStart(entries));
});

test("two words swapped, or the same bit flipped in both, are noticed", () => {
  const words = new Uint32Array(fixture("v1-int32").buffer);
  const accepted = [];
  for (let i = 20; i < 80; i++) {
    for (let j = i + 1; j < 80; j++) {
      const flipped = words.with(i, words[i] ^ (1 << 31)).with(j, words[j] ^ (1 << 31));
      const swapped = words.with(i, words[j]).with(j, words[i]);
      if (!isRefused(flipped) || (words[i] !== words[j] && !isRefused(swapped))) accepted.push([i, j]);
    }
  }
  expect(accepted).toEqual([]);
});

test("each refusal names its cause", () => {
  const bytes = fixture("v1-int32");
  expect(open(bytes.with(4, 2))).toThrow("has format version 2, and this release reads 1");
  expect(open(bytes.subarray(0, 400))).toThrow(/truncated.* 400 bytes/);
  expect(open(bytes.with(300, 99))).toThrow("is damaged");
  expect(open(new ArrayBuffer(200))).toThrow("does not hold an interval tree");
  for (const value of [undefined, "tree", 80, [...bytes], { byteLength: 800 }])
    expect(open(value)).toThrow(TypeError);
});

test("a link that would loop is refused, even under a right checksum", () => {
  const bytes = fixture("v1-int32");
  new Int32Array(bytes.buffer)[20 + 4 * 9 + 3] = 9;
  expect(open(sealed(bytes))).toThrow("is damaged");
});

test("a view opens at any offset", () => {
  const bytes = fixture("v1-64-bit-bigints");
  const expected = [...IntervalTree.fromBuffer(bytes)];
  for (const offset of [1, 4, 8]) {
    const file = Buffer.alloc(bytes.length + 20, 0xff);
    file.set(bytes, offset);
    expect([...IntervalTree.fromBuffer(file.subarray(offset, offset + bytes.length))]).toEqual(expected);
    expect([...IntervalTree.fromBuffer(new DataView(file.buffer, offset, bytes.length))]).toEqual(expected);
  }
});

test("toBuffer gives a copy, and fromBuffer reads in place and never writes", () => {
  const tree = IntervalTree.from(STORED);
  new Uint8Array(tree.toBuffer()).fill(0);
  expect([...tree]).toEqual(model.byStart(STORED));
  const bytes = fixture("v1-int32");
  const opened = IntervalTree.fromBuffer(bytes);
  opened.nearest(10, { count: opened.depth().length + opened.count(3, 3) });
  expect(bytes).toEqual(fixture("v1-int32"));
  expect(opened.treeState.layout.keys.buffer).toBe(bytes.buffer);
});

test("worker threads query one shared buffer at once", async () => {
  const entries = entriesOf("heavy tail", 1000);
  const queries = queriesOn(entries, 300);
  const [starts, ends] = [0, 1].map((side) => Float64Array.from(queries, (query) => query[side]));
  const buffer = IntervalTree.from(entries).toBuffer({ shared: true });
  expect(buffer).toBeInstanceOf(SharedArrayBuffer);
  const workerData = { buffer, starts, ends, arrivals: new Int32Array(new SharedArrayBuffer(8)), workers: 2 };
  const workers = [0, 1].map(
    () => new Worker(new URL("support/worker.mjs", import.meta.url), { workerData }),
  );
  try {
    const answers = await Promise.all(workers.map((worker) => once(worker, "message")));
    const sorted = model.byStart(entries);
    const hits = queries.map(([start, end]) =>
      sorted.filter((e) => model.overlap(e, { start, end })).map((e) => e.index),
    );
    for (const [answer] of answers) {
      expect(JSON.stringify(answer.hits)).toBe(JSON.stringify(hits));
      expect([...answer.counts]).toEqual(hits.map((list) => list.length));
    }
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
});
