// Runs on every engine: prints a hash of each function's result bits on one set of seeded inputs.
import * as batch from "@ulpwise/ieee-core/batch";
import { BigFloat } from "@ulpwise/ieee-core/big";
import * as elementary from "@ulpwise/ieee-core/elementary";
import { Math as dropIn } from "@ulpwise/ieee-core/math";
import * as intervals from "@ulpwise/interval-arith";
import { awkwardDouble, type Random, seededRandom } from "@ulpwise/tooling/doubles";

const CALLS = 2000;
const UNARY = `exp exp2 exp10 expm1 log log2 log10 log1p cbrt sin cos tan sec csc cot asin acos atan acot
  sinh cosh tanh sech csch coth asinh acosh atanh acoth`.split(/\s+/);
const BINARY = ["pow", "hypot", "atan2"];
const WITH_INTEGER = ["pown", "rootn"];
const INTERVAL_UNARY = "recip sqr sqrt sqrRev sinRev cosRev tanRev coshRev".split(" ");
const INTERVAL_BINARY = "add sub mul div mod cancelMinus mulRev powRev1 powRev2".split(" ");

type Source = (random: Random) => unknown;

const double = (random: Random): number => (random() < 0.5 ? awkwardDouble(random) : 8 * random() - 4);
const integer = (random: Random): number => Math.floor(random() * 24) - 12 || 13;

function interval(random: Random): intervals.Interval {
  const a = double(random);
  const b = random() < 0.5 ? double(random) : a + random();
  return intervals.numsToInterval(Math.min(a, b), Math.max(a, b));
}

const bits = new DataView(new ArrayBuffer(8));

// FNV-1a over the bytes. A NaN's sign and payload are the engine's to choose, so all NaNs count as one.
function mix(hash: number, x: number): number {
  if (Number.isNaN(x)) bits.setBigUint64(0, 0x7ff8n << 48n);
  else bits.setFloat64(0, x);
  let mixed = hash;
  for (let i = 0; i < 8; i++) mixed = Math.imul(mixed ^ bits.getUint8(i), 0x01000193);
  return mixed;
}

function fingerprint(library: object, name: string, sources: Source[]): void {
  const operation = (library as Record<string, (...args: unknown[]) => number | intervals.Interval>)[name];
  const random = seededRandom();
  let hash = 0x811c9dc5;
  for (let i = 0; i < CALLS; i++) {
    const result = operation(...sources.map((source) => source(random)));
    hash = typeof result === "number" ? mix(hash, result) : mix(mix(hash, result.lo), result.hi);
  }
  console.log(`${library === intervals ? "interval" : "elementary"} ${name} ${(hash >>> 0).toString(16)}`);
}

function fingerprintFamily(names: string[], points: Source[], boxes: Source[]): void {
  const rounding: Source = (random) => ["down", "up", "zero"][Math.floor(random() * 3)];
  for (const name of names) {
    fingerprint(elementary, name, points);
    fingerprint(elementary, `${name}Rounded`, [...points, rounding]);
    fingerprint(intervals, name, boxes);
  }
}

fingerprintFamily(UNARY, [double], [interval]);
fingerprintFamily(BINARY, [double, double], [interval, interval]);
fingerprintFamily(WITH_INTEGER, [double, integer], [interval, integer]);
for (const name of INTERVAL_UNARY) fingerprint(intervals, name, [interval]);
for (const name of INTERVAL_BINARY) fingerprint(intervals, name, [interval, interval]);
fingerprint(intervals, "fma", [interval, interval, interval]);

fingerprint({ hypotOfThree: dropIn.hypot }, "hypotOfThree", [double, double, double]);
fingerprint(dropIn, "f16round", [double]);
for (const [name, operation] of Object.entries(batch)) {
  const random = seededRandom();
  const results = operation(Array.from({ length: CALLS }, () => double(random)));
  console.log(`batch ${name} ${(results.reduce(mix, 0x811c9dc5) >>> 0).toString(16)}`);
}

function fingerprintText(name: string, text: string): void {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = mix(hash, text.charCodeAt(i));
  console.log(`BigFloat ${name} ${(hash >>> 0).toString(16)}`);
}

const tenth = BigFloat.parse("0.1", { precision: 1000 });
const atLimit = { precision: BigFloat.MAX_PRECISION, rounding: "up" } as const;
fingerprintText("exp", tenth.exp({ rounding: "down" }).toHex());
fingerprintText("sin", tenth.ldexp(5000).sin().toHex());
fingerprintText("atan2", tenth.atan2(-3, { rounding: "zero" }).toHex());
fingerprintText("rootn", tenth.rootn(-5, { rounding: "up" }).toHex());
fingerprintText("toString", tenth.pow(123_456_789.5).toString());
fingerprintText("parse at the limit", BigFloat.parse(`1.${"0".repeat(199_990)}1`, atLimit).toHex());
fingerprintText("log π at the limit", BigFloat.pi(atLimit).log(atLimit).toDecimal(40_000));
