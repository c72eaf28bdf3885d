// The model of a set is one boolean per cell. In a continuous domain the even cells are the stretches
// between bounds and the odd ones the bounds; in a discrete one each cell is a value. The first and last
// cells reach to infinity, unless the domain ends there.
import {
  bigints,
  dates,
  days,
  domain,
  INFINITY,
  instants,
  integers,
  NEG_INFINITY,
  reals,
  strings,
} from "../src/index.ts";

const boxed = (n) => ({ n });
const byField = {
  compare: (a, b) => a.n - b.n,
  parse: (text) => boxed(Number(text)),
  format: (a) => String(a.n),
};
const stepping = (first, last) => ({
  ...byField,
  next: (a) => (a.n < last ? boxed(a.n + 1) : undefined),
  previous: (a) => (a.n > first ? boxed(a.n - 1) : undefined),
});

/** Every kind of domain, each with `cells` cells (an odd number) and the value `at` each cell. */
export function worlds(cells) {
  const middle = cells >> 1;
  return [
    { name: "reals", domain: reals, at: (i) => (i - middle) / 4 },
    { name: "dates", domain: dates, at: (i) => new Date((i - middle) * 1001) },
    {
      name: "instants of today",
      domain: instants,
      at: (i) => 1_750_000_000_000_000_000n + 1000n * BigInt(i),
    },
    {
      name: "days",
      domain: days,
      discrete: true,
      at: (i) => new Date((i - middle) * 864e5).toJSON().slice(0, 10),
    },
    { name: "strings", domain: strings, at: (i) => `k, "${String(i).padStart(6, "0")}]` },
    { name: "custom continuous", domain: domain(byField), at: boxed },
    { name: "integers", domain: integers, discrete: true, at: (i) => i - middle },
    { name: "small bigints", domain: bigints, discrete: true, at: (i) => BigInt(i - middle) },
    {
      name: "bigints across 2^53",
      domain: bigints,
      discrete: true,
      at: (i) => 2n ** 53n + BigInt(i - middle),
    },
    {
      name: "bigints near -2^63",
      domain: bigints,
      discrete: true,
      at: (i) => BigInt(i - middle) - 2n ** 63n + 512n,
    },
    {
      name: "bigints up to 2^67",
      domain: bigints,
      discrete: true,
      at: (i) => 2n ** 67n - 8192n + BigInt(i - cells + 9),
    },
    { name: "custom discrete", domain: domain(stepping(-Infinity, Infinity)), discrete: true, at: boxed },
    {
      name: "custom finite",
      domain: domain(stepping(0, cells - 1)),
      discrete: true,
      finite: true,
      at: boxed,
    },
  ].map((world) => ({ ...world, cells }));
}

/** The interval of the cells `from` to `to`, written in one of the ways that it can be. */
export function intervalOf(world, from, to, random = () => 0) {
  const { at, cells, discrete, finite } = world;
  const end = (cell, outward, outermost, infinity) => {
    if (cell === outermost) return finite && random() < 0.5 ? [at(cell), true] : [infinity, false];
    const closed = discrete ? random() < 0.5 : cell % 2 === 1;
    return [at(closed ? cell : cell + outward), closed];
  };
  const [lower, lowerClosed] = end(from, -1, 0, NEG_INFINITY);
  const [upper, upperClosed] = end(to, 1, cells - 1, INFINITY);
  const maker = lowerClosed ? (upperClosed ? "closed" : "closedOpen") : upperClosed ? "openClosed" : "open";
  return world.domain[maker](lower, upper);
}

/** The maximal runs of one value other than `undefined` and `false`, as `[from, to, value]`. */
export function runsOf(model) {
  const runs = [];
  model.forEach((value, i) => {
    if (value === undefined || value === false) return;
    if (i > 0 && model[i - 1] === value) runs.at(-1)[1] = i;
    else runs.push([i, i, value]);
  });
  return runs;
}

export function setOf(world, model, random) {
  return world.domain.set(runsOf(model).map(([from, to]) => intervalOf(world, from, to, random)));
}

/** Cells `[from, to]`, at most `longest` of them, often at an edge. */
export function randomRange(world, random, longest) {
  const length = 1 + Math.floor(random() * longest);
  const from = Math.floor(random() * (world.cells + length - 1)) - length + 1;
  return [Math.max(from, 0), Math.min(from + length - 1, world.cells - 1)];
}

const same = (a, b) => a === b || (typeof a === "object" && JSON.stringify(a) === JSON.stringify(b));

/** Whether the bounds of `piece` are those of the cells `from` to `to`. */
export function spansCells(world, piece, from, to) {
  const matches = (bound, closed, cell, outward, outermost, infinity) => {
    if (cell === outermost && (bound === infinity || !world.finite)) return bound === infinity && !closed;
    const member = world.discrete || cell % 2 === 1;
    return closed === member && same(bound, world.at(member ? cell : cell + outward));
  };
  return (
    matches(piece.lower, piece.lowerClosed, from, -1, 0, NEG_INFINITY) &&
    matches(piece.upper, piece.upperClosed, to, 1, world.cells - 1, INFINITY)
  );
}

/** How a set differs from its model, in members or in pieces; `undefined` if it does not. */
export function mismatch(world, set, model) {
  const wrong = model.findIndex((member, i) => set.has(world.at(i)) !== member);
  if (wrong >= 0) return `cell ${wrong} of ${set}`;
  const [pieces, runs] = [[...set], runsOf(model)];
  if (set.size !== runs.length || pieces.length !== runs.length)
    return `${runs.length} pieces expected in ${set}`;
  const index = runs.findIndex(([from, to], i) => !spansCells(world, pieces[i], from, to));
  return index < 0 ? undefined : `piece ${index} of ${set}`;
}
