import {
  bisect,
  convexHull,
  format,
  hull,
  type Interval,
  interval,
  isEmpty,
  mag,
  mid,
} from "@ulpwise/interval-arith";
import { compile, type Expression } from "@ulpwise/interval-arith/expr";
import { roots } from "@ulpwise/interval-arith/solve";
import { UnitInterval } from "@ulpwise/unit-interval";
import { constantNotes, eulerLetters } from "../../examples/typed/names.ts";
import { readFormula } from "../typed/formula.ts";
import { readSoleRange } from "../typed/ranges.ts";
import { grouped } from "../ui/text.ts";
import { Mistake, reading } from "../work/mistake.ts";
import type { Report } from "../work/protocol.ts";
import { isProvedUnbounded } from "./pole-proof.ts";

export interface CalculatorInput {
  expression: string;
  domain: string;
  maxSteps: number;
}

/** A box that holds the graph from `x1` to `x2`. */
export interface Strip {
  readonly x1: number;
  readonly x2: number;
  readonly y1: number;
  readonly y2: number;
  readonly isContinuous: boolean;
}

/** A place that holds, or may hold, a root or a pole. */
export interface Finding {
  readonly kind: "root" | "pole";
  readonly isProved: boolean;
  readonly where: Interval;
}

export interface Analysis {
  readonly variable: string;
  readonly domain: readonly [number, number];
  /** The heights worth showing. */
  readonly view: readonly [number, number];
  readonly enclosure: string;
  readonly notes: readonly string[];
  readonly strips: readonly Strip[];
  /** At most one finding of each sort for each strip. */
  readonly marks: readonly (Finding & { readonly x: number })[];
  readonly listed: readonly (Finding & { readonly text: string })[];
  readonly totals: Readonly<Record<Finding["kind"], { proved: number; possible: number }>>;
}

const STRIPS = 400;
const MOST_LISTED = 50;
const FARTHEST = 1e300;
// A pole stays in one or two halves at each cut. More than a few means overflow or a loose enclosure.
const MOST_SUSPECTS = 16;
const CUTS = 36;

function readDomain(text: string): { name?: string; range: Interval } {
  const domain = readSoleRange("domain", text);
  if (domain.range.lo < domain.range.hi && mag(domain.range) <= FARTHEST) return domain;
  throw new Mistake("domain", "A plot needs two different bounds within ±1e300, such as [-5, 5]");
}

/** The function, with exactly one variable: the one that the domain names, or else the only one that it can be. */
function readFunction(typed: string, named?: string): Expression {
  const text = typed.replace(/^\s*(y|\w\(\w\))\s*=(?!=)/, (lead) => " ".repeat(lead.length));
  const formula = readFormula("expression", text, named ? [named] : []);
  const { variables } = formula;
  if (!named && variables.length > 1)
    throw new Mistake(
      "expression",
      `A plot has one variable, but this has ${variables.slice(0, 5).join(", ")}`,
    );
  const variable = named ?? variables[0] ?? eulerLetters(formula).find((letter) => letter === "E") ?? "x";
  return reading("expression", () => {
    const f = compile(text, { variables: [variable] });
    // A relation compiles, and has no value.
    f.evaluate({ [variable]: 0 });
    return f;
  });
}

function cut({ lo, hi }: Interval): Interval[] {
  const edge = (i: number): number => UnitInterval.lerp(lo, hi, UnitInterval.of(i / STRIPS));
  return Array.from({ length: STRIPS }, (_, i) => interval(edge(i), edge(i + 1))).filter((x) => x.lo < x.hi);
}

/** Narrows the strips to where the enclosure stays unbounded. Outside those places there is no pole. */
function findPoles(f: Expression, variable: string, strips: readonly Interval[]): Finding[] {
  const isSuspect = (x: Interval): boolean => mag(f.evaluate({ [variable]: x })) === Infinity;
  const halves = (x: Interval): readonly Interval[] => (x.lo < mid(x) && mid(x) < x.hi ? bisect(x) : [x]);
  const places: Interval[] = [];
  for (const strip of strips) {
    let suspects = [strip].filter(isSuspect);
    for (let cuts = 0; cuts < CUTS && suspects.length <= MOST_SUSPECTS; cuts++) {
      suspects = suspects.flatMap(halves).filter(isSuspect);
    }
    for (const x of suspects) {
      const last = places.at(-1);
      if (last?.hi === x.lo) places[places.length - 1] = convexHull(last, x);
      else places.push(x);
    }
  }
  return places.map((where) => ({ kind: "pole", where, isProved: isProvedUnbounded(f, variable, where) }));
}

/** Takes in zero and the whole graph, except that the tallest strips are left to run off beside a pole. */
function viewOf(strips: readonly Strip[], hasPoles: boolean): [number, number] {
  const heights = strips
    .flatMap(({ y1, y2 }) => [y1, y2])
    .filter((y) => Math.abs(y) <= FARTHEST)
    .sort((a, b) => a - b);
  const skipped = hasPoles ? Math.floor(heights.length / 20) : 0;
  const [low, high] = [Math.min(0, heights[skipped] ?? 0), Math.max(0, heights.at(-1 - skipped) ?? 0)];
  const margin = (high - low) / 12 || 1;
  return [low - margin, high + margin];
}

function marksOf(findings: readonly Finding[], { lo, hi }: Interval): Analysis["marks"] {
  const marks = findings.map((finding) => ({ ...finding, x: mid(finding.where) }));
  const keyOf = ({ kind, isProved, x }: (typeof marks)[number]): string =>
    `${kind} ${isProved} ${Math.floor(((x - lo) / (hi - lo)) * STRIPS)}`;
  return [...new Map(marks.map((mark) => [keyOf(mark), mark])).values()];
}

/** Encloses a function of one variable strip by strip, and finds its roots and poles. */
export function analyse(input: CalculatorInput, report: Report): Analysis {
  const { name, range: domain } = readDomain(input.domain);
  const f = readFunction(input.expression, name);
  const [variable] = f.variables;
  const pieces = cut(domain);
  const strips = pieces.flatMap((x): Strip[] => {
    const { lo, hi, decoration } = f.evaluateDecorated({ [variable]: x });
    const isContinuous = decoration === "com" || decoration === "dac";
    return lo <= hi ? [{ x1: x.lo, x2: x.hi, y1: lo, y2: hi, isContinuous }] : [];
  });
  const poles = findPoles(f, variable, pieces);
  const zeros = roots(f, domain, {
    maxSteps: input.maxSteps,
    onProgress: ({ steps }) => report(`${grouped(steps)} steps of the root search`),
  }).map(({ interval: where, status }): Finding => ({ kind: "root", where, isProved: status === "unique" }));

  const findings = [...zeros, ...poles].sort((a, b) => a.where.lo - b.where.lo);
  const tally = (some: Finding[]) => {
    const proved = some.filter(({ isProved }) => isProved).length;
    return { proved, possible: some.length - proved };
  };
  const range = hull(strips.map(({ y1, y2 }) => interval(y1, y2)));
  return {
    variable,
    domain: [domain.lo, domain.hi],
    view: viewOf(strips, poles.length > 0),
    enclosure: isEmpty(range) ? "empty: the function has no value here" : format(range, { digits: 6 }),
    notes: constantNotes(f),
    strips,
    marks: marksOf(findings, domain),
    listed: findings.slice(0, MOST_LISTED).map((finding) => ({ ...finding, text: String(finding.where) })),
    totals: { root: tally(zeros), pole: tally(poles) },
  };
}
