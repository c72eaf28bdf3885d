import { axisX, axisY, dot, gridX, gridY, type PlotOptions, ruleX, ruleY } from "@observablehq/plot";
import { GREY, INK, PAPER } from "../ui/colors.ts";
import { tickLabel } from "../ui/text.ts";
import type { Crossing } from "./draw.ts";
import { lengthOf, type Span, type View } from "./view.ts";

/** A label at the very edge would be cut, and could lose its sign. */
const labelsWithin = (span: Span) => (tick: number) =>
  Math.min(tick - span[0], span[1] - tick) > lengthOf(span) / 20 ? tickLabel(tick) : "";

/** The grid, its labels and the solutions. It has no margins, so that it lies exactly over the picture. */
export function axesOf(view: View, height: number, crossings: readonly Crossing[]): PlotOptions {
  const labels = { tickSize: 0, tickPadding: -4, textStroke: PAPER, label: null };
  // Labels are spaced by their length, which grows as one zooms in.
  const tickSpacing = 60 + 8 * Math.max(0, Math.log10(Math.abs(view.x[0]) / lengthOf(view.x)));
  const marks = (isProved: boolean) =>
    dot(
      crossings.filter((crossing) => crossing.isProved === isProved),
      {
        x: "x",
        y: "y",
        r: 5,
        strokeWidth: 1.5,
        fill: isProved ? INK : PAPER,
        stroke: isProved ? PAPER : INK,
      },
    );
  return {
    height,
    margin: 0,
    x: { domain: view.x },
    y: { domain: view.y },
    marks: [
      gridX({ tickSpacing }),
      gridY({ tickSpacing: 60 }),
      ruleX([0], { stroke: GREY }),
      ruleY([0], { stroke: GREY }),
      axisX({ ...labels, tickSpacing, tickFormat: labelsWithin(view.x), lineAnchor: "bottom" }),
      axisY({ ...labels, tickSpacing: 60, tickFormat: labelsWithin(view.y), textAnchor: "start" }),
      marks(false),
      marks(true),
    ],
  };
}
