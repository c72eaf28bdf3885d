import { kindOf, wrongType } from "@ulpwise/tooling/checks";
import { BUILT_IN, isOpenEnd, type Kind, unsettled } from "../coordinates.ts";
import { keyAt } from "./axis.ts";
import { sortEnds } from "./count.ts";
import { rankedKind } from "./keys.ts";
import { byteLengthOf, bytesOf, endAt, type Layout, layOut, linkAt, type Shape } from "./layout.ts";

// The manual gives the format. In short: 12 words, 4 doubles, the layout, then any dictionary.
const MAGIC = 0x54494c55;
const VERSION = 1;
const WORDS = 12;
const CHECKSUM = 2;
const HEADER_BYTES = 80;

// Each word is scrambled one-to-one with its place, by MurmurHash3's finaliser, so that any change to a
// single word changes the sum. Unlike a chained hash, it has no long dependency to wait for.
function checksum(words: Int32Array): number {
  let sum = 0;
  for (let i = CHECKSUM + 1; i < words.length; i++) {
    let x = words[i] ^ Math.imul(i, 0x9e3779b1);
    x = Math.imul(x ^ (x >>> 16), 0x85ebca6b);
    x = Math.imul(x ^ (x >>> 13), 0xc2b2ae35);
    sum = (sum + (x ^ (x >>> 16))) | 0;
  }
  return sum;
}

/** Stores a tree in a new buffer. */
export function writeBuffer<C>(layout: Layout, kind: Kind<C>, shared: boolean): ArrayBufferLike {
  const { byStart, byEnd } = sortEnds(layout);
  const bytes = bytesOf(layout);
  const code = BUILT_IN.findIndex(({ name }) => name === kind.name);
  if (code < 0) throw new TypeError("toBuffer: a tree with compare cannot be stored in a buffer. Use toJSON");
  const dictionary = (kind.dictionary ?? []) as unknown as bigint[];
  let limbs = 0;
  const fits = (x = 0n): boolean => BigInt.asIntN(64 * limbs, x) === x;
  while (!fits(dictionary[0]) || !fits(dictionary.at(-1))) limbs++;

  const end = HEADER_BYTES + bytes.length;
  const buffer = new (shared ? SharedArrayBuffer : ArrayBuffer)(end + 8 * limbs * dictionary.length);
  const words = new Int32Array(buffer);
  words.set([MAGIC, VERSION, 0, code, +layout.closed, dictionary.length, limbs, 0, ...layout.shape]);
  new Float64Array(buffer, 4 * WORDS).set([byStart.low, byStart.scale, byEnd.low, byEnd.scale]);
  new Uint8Array(buffer).set(bytes, HEADER_BYTES);
  const stored = new BigInt64Array(buffer, end);
  for (let i = 0; i < stored.length; i++) stored[i] = dictionary[(i / limbs) | 0] >> BigInt(64 * (i % limbs));
  words[CHECKSUM] = checksum(words);
  return buffer;
}

function refuseUnless(isSound: boolean, fault: string): void {
  if (!isSound) throw new RangeError(`IntervalTree.fromBuffer: the buffer ${fault}`);
}

function hasFiniteBound(layout: Layout): boolean {
  for (let i = 0; i < layout.size; i++)
    if (!isOpenEnd(keyAt(layout.byStart, i)) || !isOpenEnd(endAt(layout, i))) return true;
  return false;
}

/** Checks a stored tree and lays its arrays over the same memory. */
export function readBuffer(source: ArrayBufferLike | ArrayBufferView): [Layout, Kind<unknown>] {
  const isView = ArrayBuffer.isView(source);
  if (!isView && !kindOf(source).endsWith("ArrayBuffer"))
    throw wrongType("IntervalTree.fromBuffer", "buffer", "an ArrayBuffer or a view", source);
  const { byteLength } = source;
  refuseUnless(byteLength >= HEADER_BYTES, `is truncated: it has ${byteLength} bytes`);
  let bytes = isView ? new Uint8Array(source.buffer, source.byteOffset, byteLength) : new Uint8Array(source);
  if (bytes.byteOffset % 8) bytes = bytes.slice();
  const { buffer, byteOffset } = bytes;

  const [magic, version, sum, code, closed, distinct, limbs, reserved, ...rest] = new Uint32Array(
    buffer,
    byteOffset,
    WORDS,
  );
  const shape = rest as unknown as Shape;
  refuseUnless(magic === MAGIC, "does not hold an interval tree");
  refuseUnless(version === VERSION, `has format version ${version}, and this release reads ${VERSION}`);
  const end = HEADER_BYTES + byteLengthOf(shape);
  const expected = end + 8 * limbs * distinct;
  refuseUnless(
    byteLength === expected,
    `is truncated or damaged: it has ${byteLength} bytes, not ${expected}`,
  );
  const isIntact = (sum | 0) === checksum(new Int32Array(buffer, byteOffset, byteLength / 4));
  refuseUnless(isIntact && code < 3 && shape[0] < 3 && limbs > 0 === distinct > 0 && !reserved, "is damaged");

  const layout = layOut(shape, closed > 0, buffer, byteOffset + HEADER_BYTES);
  const { size, byStart, byEnd, jumps } = layout;
  [byStart.low, byStart.scale, byEnd.low, byEnd.scale] = new Float64Array(buffer, byteOffset + 4 * WORDS, 4);
  layout.hasSortedEnds = true;
  // Whatever wrote the buffer, every walk must come to an end.
  for (let i = 0; i < size; i++) refuseUnless(linkAt(layout, i) < i && jumps[i] < i, "is damaged");

  const kind = BUILT_IN[code];
  if (!distinct) return [layout, hasFiniteBound(layout) ? kind : unsettled(kind)];
  const stored = new BigInt64Array(buffer, byteOffset + end, limbs * distinct);
  const join = (_: unknown, i: number): bigint =>
    stored
      .subarray(i * limbs, (i + 1) * limbs)
      .reduceRight((high, limb) => (high << 64n) | BigInt.asUintN(64, limb));
  return [layout, rankedKind(kind, limbs > 1 ? Array.from({ length: distinct }, join) : stored)];
}
