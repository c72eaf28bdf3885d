import { awkwardDouble, type Random } from "../doubles.ts";

/** Draws the arguments of one call. */
export type Draw = (random: Random) => number[];

type Source = (random: Random) => number;

const pick = <T>(random: Random, items: readonly T[]): T => items[Math.floor(random() * items.length)];
const uniform =
  (from: number, to: number): Source =>
  (random) =>
    from + random() * (to - from);
const integer =
  (from: number, to: number): Source =>
  (random) =>
    from + Math.floor(random() * (to - from + 1));
const binades =
  (from: number, to: number): Source =>
  (random) =>
    (1 + random()) * 2 ** integer(from, to)(random);
const signed =
  (source: Source): Source =>
  (random) =>
    (random() < 0.5 ? -1 : 1) * source(random);
const oneOf =
  (...sources: Source[]): Source =>
  (random) =>
    pick(random, sources)(random);
const among =
  (...values: number[]): Source =>
  (random) =>
    pick(random, values);
const near =
  (centre: Source): Source =>
  (random) =>
    centre(random) * (1 + signed(binades(-55, -4))(random));
const pair =
  (first: Source, second: Source): Draw =>
  (random) => [first(random), second(random)];

const short: Source = (random) => signed(integer(1, 33))(random) * 2 ** integer(-70, 12)(random);
const rightAngles: Source = (random) =>
  Math.round(binades(0, pick(random, [4, 22, 45]))(random)) * (Math.PI / 2);

// Where some function changes its method.
const SEAMS = [-60, -20, -8, 8, 20, 40, 60, 100]
  .map((n) => 2 ** n)
  .concat(1 - 2 ** -8, 1 + 2 ** -8, 20, 30, 38, 60);
const anywhere = oneOf(awkwardDouble, short, signed(binades(-64, 8)), signed(near(among(...SEAMS))));

const unit = uniform(-1, 1);
const nearOne = near(among(1));
const positive = oneOf(binades(-1074, 1023), binades(-4, 4), nearOne);
const angle = oneOf(signed(binades(0, 1023)), signed(binades(0, 24)), signed(near(rightAngles)), rightAngles);

// The ends of the normal and subnormal results, and of the range that needs no care in scaling.
function exponents(log2OfBase: number): Source {
  const edge = among(1024, 1025, 900, -900, -1022, -1074, -1075);
  const exponent = oneOf(uniform(-1080, 1030), uniform(-1078, -1020), near(edge), edge);
  return (random) => exponent(random) / log2OfBase;
}

const cube: Source = (random) => perfectPower(random, 3);
const natural = exponents(Math.LOG2E);

// For each function of one argument: its everyday arguments, then those that strain it.
const UNARY: Record<string, [Source, Source]> = {
  exp: [uniform(-20, 20), natural],
  exp2: [uniform(-20, 20), oneOf(exponents(1), integer(-1080, 1030))],
  exp10: [uniform(-20, 20), oneOf(exponents(Math.log2(10)), integer(-330, 310))],
  expm1: [uniform(-4, 4), oneOf(natural, uniform(-45, 65))],
  log: [uniform(0, 100), positive],
  log2: [
    uniform(0, 100),
    oneOf(
      positive,
      near((random) => 2 ** integer(-1074, 1023)(random)),
    ),
  ],
  log10: [uniform(0, 100), oneOf(positive, (random) => Number(`1e${integer(-30, 30)(random)}`))],
  log1p: [uniform(-1, 4), oneOf(positive, near(among(-1)))],
  cbrt: [uniform(-100, 100), oneOf(signed(positive), cube, near(cube))],
  ...family("sin cos tan sec csc cot", uniform(-10, 10), angle),
  ...family("asin acos atanh", unit, signed(nearOne)),
  ...family("atan acot asinh", uniform(-10, 10), oneOf(unit, signed(positive), signed(binades(0, 110)))),
  ...family("sinh cosh tanh sech csch coth", uniform(-5, 5), oneOf(signed(natural), uniform(-35, 35))),
  acosh: [uniform(1, 20), oneOf(nearOne, binades(0, 70), binades(0, 1023))],
  acoth: [signed(uniform(1, 20)), signed(oneOf(nearOne, binades(0, 70), binades(1015, 1023)))],
};

function family(names: string, everyday: Source, straining: Source): Record<string, [Source, Source]> {
  return Object.fromEntries(names.split(" ").map((name) => [name, [everyday, straining]]));
}

// An exponent that takes the base anywhere in the range of doubles.
const wholeRange: Draw = (random) => {
  const x = positive(random);
  return [x, exponents(Math.log2(x))(random)];
};

// The kth power of a short number, so that its (n/k)th power is exact or just too long.
function perfectPower(random: Random, k: number): number {
  const root = integer(1, Math.floor(2 ** (pick(random, [8, 20, 53]) / k)))(random);
  const exponent = pick(random, [0, integer(-9, 9)(random), Math.trunc(integer(-1074, 970)(random) / k)]);
  return Number(BigInt(root) ** BigInt(k)) * 2 ** (k * exponent);
}

const exactPower: Draw = (random) => {
  const k = pick(random, [1, 1, 2, 4, 8, 32]);
  return [pick(random, [1, 1, -1]) * perfectPower(random, k), integer(-4, pick(random, [4, 40]))(random) / k];
};

const subnormalPower: Draw = (random) => {
  const n = integer(2, 8)(random);
  return [integer(1, 9)(random) * 2 ** Math.round(integer(-1090, -1070)(random) / n), n];
};

const exactRoot: Draw = (random) => {
  const n = integer(1, pick(random, [5, 40, 1000]))(random);
  return [signed(() => perfectPower(random, n))(random), signed(among(n))(random)];
};

const rightTriangle: Draw = (random) => {
  const [p, q] = [0, 0].map(() => Math.floor(binades(0, 26)(random)));
  const unitLength = 2 ** oneOf(among(0), integer(-1080, 980))(random);
  return [(p * p - q * q) * unitLength, (2 * p * q + among(0, 0, 1)(random)) * unitLength];
};

const related: Draw = (random) => {
  const x = signed(oneOf(binades(-1074, 1023), short))(random);
  const ratio = oneOf(binades(-70, 70), binades(-9, 9), short, nearOne, near(among(2 ** -8)))(random);
  return [x, signed(among(x * ratio))(random)];
};

const tinyQuotient: Draw = (random) => [short(random) * 2 ** -1000, 2 ** integer(0, 90)(random)];
const degree = oneOf(
  integer(-9, 9),
  signed((random) => Math.floor(binades(0, 52)(random))),
);
const wholeDegree =
  (draw: Draw): Draw =>
  (random) => {
    const [x, y] = draw(random);
    return [x, Number.isSafeInteger(Math.round(y)) ? Math.round(y) : 3];
  };
const anyPair = pair(anywhere, anywhere);
const square = pair(uniform(-10, 10), uniform(-10, 10));

// For each function: first its everyday arguments, then the other kinds.
const DRAWS: Record<string, Draw[]> = {
  ...Object.fromEntries(
    Object.entries(UNARY).map(([name, [everyday, straining]]) => [
      name,
      [everyday, straining, straining, anywhere, anywhere].map(
        (source): Draw =>
          (random) => [source(random)],
      ),
    ]),
  ),
  pow: [pair(uniform(0, 10), uniform(-10, 10)), wholeRange, exactPower, subnormalPower, anyPair],
  pown: [
    pair(uniform(-10, 10), integer(-20, 20)),
    pair(anywhere, degree),
    ...[wholeRange, exactPower].map(wholeDegree),
  ],
  rootn: [pair(uniform(0, 100), integer(2, 20)), pair(oneOf(anywhere, positive), degree), exactRoot],
  hypot: [square, related, rightTriangle, anyPair],
  atan2: [square, related, related, tinyQuotient, anyPair],
  logBase: [pair(uniform(0, 100), uniform(1.5, 20)), pair(positive, positive), anyPair],
};

/** Every function but `sinCos`. */
export const NAMES: readonly string[] = Object.keys(DRAWS);

/** Arguments such as most programs pass, spread evenly over a modest range. */
export function everydayArguments(name: string, random: Random): number[] {
  return DRAWS[name][0](random);
}

/** Arguments of every kind: all magnitudes, thresholds, seams between methods and exact cases. */
export function anyArguments(name: string, random: Random): number[] {
  return pick(random, DRAWS[name])(random);
}
