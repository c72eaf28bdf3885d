import type { FigureResult, RowResult, Spread } from "../../../bench/src/harness/results.ts";

export type { FigureResult, RowResult };

/** A table of text. A row on which ulpwise is slower is marked. */
export interface Table {
  readonly columns: readonly string[];
  readonly rows: readonly { readonly cells: readonly string[]; readonly isSlower?: boolean }[];
}

/** Whole numbers in full, others to three digits. */
export const brief = (x: number): string =>
  x.toLocaleString("en-US", Number.isInteger(x) ? {} : { maximumSignificantDigits: 3 });

/** A ratio, such as "2.5×". */
export const times = (ratio: number): string => `${brief(ratio)}×`;

/** A time in the unit that suits it. */
export function duration(nanoseconds: number): string {
  const step = Math.min(3, Math.max(0, Math.floor(Math.log10(nanoseconds) / 3)));
  return `${brief(Number((nanoseconds / 1000 ** step).toPrecision(3)))}\u00a0${["ns", "µs", "ms", "s"][step]}`;
}

/** The items by key, in order of first appearance. */
export function groupBy<T>(items: readonly T[], keyOf: (item: T) => string): [key: string, items: T[]][] {
  return [...new Set(items.map(keyOf))].map((key) => [key, items.filter((item) => keyOf(item) === key)]);
}

/** A smaller difference is within the noise of the timings. */
const NOISE = 1.05;

/** How ulpwise stands at a ratio of the other side's time to its own. */
export const standingAt = (ratio: number): "faster" | "level" | "slower" =>
  ratio > NOISE ? "faster" : ratio < 1 / NOISE ? "slower" : "level";

/** A ratio in words, such as "2.5× faster" or "1.6× slower". */
export function inWords(ratio: number): string {
  const standing = standingAt(ratio);
  const factor = Math.max(ratio, 1 / ratio);
  return standing === "level" ? "the same" : `${times(Number(factor.toPrecision(2)))} ${standing}`;
}

const spreadOf = ({ low, median, high }: Spread, show: (x: number) => string): string =>
  `${show(median)} (${show(low)} to ${show(high)})`;

/** The rows that have a peer, with every time. */
export function ratioTable(rows: readonly RowResult[]): Table {
  return {
    columns: ["Work", "ulpwise is", "Ratio (spread)", "Time per operation"],
    rows: rows.flatMap(({ name, ratio, sides }) => {
      if (!ratio) return [];
      const durations = sides.map((side) => `${side.name}: ${duration(side.nanoseconds.median)}`).join("\n");
      const cells = [name, inWords(ratio.median), spreadOf(ratio, times), durations];
      return [{ cells, isSlower: standingAt(ratio.median) === "slower" }];
    }),
  };
}

/** One side's time at one size of a growth series. */
export interface GrowthPoint extends Spread {
  readonly side: string;
  readonly size: number;
}

/** The points of the rows of one series, by size. */
export function growthPoints(rows: readonly RowResult[]): GrowthPoint[] {
  return rows
    .flatMap(({ growth, sides }) =>
      growth ? sides.map(({ name, nanoseconds }) => ({ side: name, size: growth.size, ...nanoseconds })) : [],
    )
    .sort((a, b) => a.size - b.size);
}

/** Every number behind a chart of growth. */
export function growthTable(points: readonly GrowthPoint[]): Table {
  return {
    columns: ["Size", "Library", "Time per operation (spread)"],
    rows: points.map((point) => ({ cells: [brief(point.size), point.side, spreadOf(point, duration)] })),
  };
}

/** The figures that share a title, with a column for each value that any of them has. */
export function figureTable(figures: readonly FigureResult[]): Table {
  const columns = [...new Set(figures.flatMap(({ values }) => Object.keys(values)))];
  return {
    columns: ["Subject", ...columns],
    rows: figures.map(({ name, values }) => ({
      cells: [name, ...columns.map((column) => (column in values ? brief(values[column]) : ""))],
    })),
  };
}
