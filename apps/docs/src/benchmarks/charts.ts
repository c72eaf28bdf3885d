import { dot, gridY, line, type PlotOptions, rect, ruleX, ruleY, text } from "@observablehq/plot";
import { AMBER, BLUE, GREEN, GREY, INK, RED } from "../ui/colors.ts";
import { tickLabel } from "../ui/text.ts";
import type { Comparison } from "./comparisons.ts";
import { duration, type GrowthPoint, inWords, standingAt, times } from "./summary.ts";

/** The colours of a growth chart's sides, ours first. */
export const SIDE_COLORS = [BLUE, AMBER, GREEN, RED];

const FONT_SIZE = 12;
const VALUE_WIDTH = 96;

const axisLabel = (ratio: number): string =>
  ratio === 1 ? "same" : times(Math.round(Math.max(ratio, 1 / ratio)));

/** Round numbers that span `values` on a log scale, few enough for a phone. */
function logTicks(values: readonly number[]): number[] {
  const [least, greatest] = [Math.min(...values), Math.max(...values)];
  const steps = greatest / least > 30 ? [1] : [1, 2, 5];
  const first = Math.floor(Math.log10(least)) - 1;
  const decades = Array.from({ length: Math.ceil(Math.log10(greatest)) + 2 - first }, (_, i) => first + i);
  const ticks = decades.flatMap((decade) => steps.map((step) => Number(`${step}e${decade}`)));
  return ticks.slice(
    ticks.findLastIndex((tick) => tick < least),
    ticks.findIndex((tick) => tick > greatest) + 1,
  );
}

/** The colour of each standing. */
export const STANDING_COLORS = { faster: BLUE, level: GREY, slower: AMBER };

/** A bar from "the same" to each ratio. Labels go above the bars, where a phone has room. */
export function comparisonChart(comparisons: readonly Comparison[], width: number): PlotOptions {
  const isNarrow = width < 620;
  const bars = comparisons.map((bar, y) => ({ ...bar, y, color: STANDING_COLORS[standingAt(bar.ratio)] }));
  const ticks = logTicks([1, ...bars.flatMap(({ least, greatest }) => [least, greatest])]);
  const label = { y: "y", frameAnchor: "left", dx: -8, textOverflow: "ellipsis" } as const;
  const lineWidth = Math.max(1, width / FONT_SIZE - 1);
  const rowHeight = isNarrow ? 62 : 48;
  return {
    height: rowHeight * bars.length + 36,
    marginTop: 4,
    marginBottom: 32,
    marginLeft: 14,
    marginRight: VALUE_WIDTH,
    x: { type: "log", domain: [ticks[0], ticks.at(-1)], ticks, tickFormat: axisLabel, label: null },
    y: { domain: [bars.length - 0.7, -0.7], axis: null },
    color: { type: "identity" },
    marks: [
      rect(
        bars.filter(({ y }) => y % 2 === 0),
        {
          y1: ({ y }) => y - 0.7,
          y2: ({ y }) => y + 0.3,
          insetLeft: -14,
          insetRight: -VALUE_WIDTH,
          fill: GREY,
          fillOpacity: 0.1,
        },
      ),
      ruleX(bars, { x: () => 1, y1: ({ y }) => y - 0.2, y2: ({ y }) => y + 0.2, stroke: INK }),
      ruleY(bars, { y: "y", x1: () => 1, x2: "ratio", stroke: "color", strokeWidth: 12 }),
      ruleY(bars, { y: "y", x1: "least", x2: "greatest", stroke: INK, strokeOpacity: 0.6 }),
      text(bars, {
        ...label,
        lineWidth,
        text: ({ work, against }) =>
          isNarrow ? `${work}\nagainst ${against}` : `${work}, against ${against}`,
        lineAnchor: "bottom",
        lineHeight: 1.2,
        dy: -15,
        fill: INK,
      }),
      text(bars, {
        y: "y",
        text: ({ ratio }) => inWords(ratio),
        frameAnchor: "right",
        dx: VALUE_WIDTH - 6,
        fill: "color",
        fontWeight: 600,
      }),
    ],
  };
}

/** Time per operation against size, both on log scales. */
export function growthChart(points: readonly GrowthPoint[]): PlotOptions {
  const ticks = logTicks(points.flatMap(({ low, high }) => [low, high]));
  const sizes = [...new Set(points.map(({ size }) => size))];
  return {
    height: 240,
    marginLeft: 60,
    marginTop: 28,
    marginBottom: 40,
    x: { type: "log", ticks: sizes, tickFormat: tickLabel, label: "size", inset: 12 },
    y: {
      type: "log",
      domain: [ticks[0], ticks.at(-1)],
      ticks,
      tickFormat: duration,
      label: "time per operation",
    },
    color: { domain: [...new Set(points.map(({ side }) => side))], range: SIDE_COLORS },
    marks: [
      gridY(ticks),
      ruleX(points, {
        x: "size",
        y1: "low",
        y2: "high",
        stroke: "side",
        strokeWidth: 7,
        strokeOpacity: 0.35,
      }),
      line(points, { x: "size", y: "median", stroke: "side" }),
      dot(points, { x: "size", y: "median", r: 4, fill: "side" }),
    ],
  };
}
