import { dot, gridY, type PlotOptions, type ScaleOptions } from "@observablehq/plot";
import type { SampledPoint } from "@ulpwise/fastmath-rules";
import { AMBER, BLUE } from "../ui/colors.ts";
import { tickLabel } from "../ui/text.ts";

/** A variable's place along the axis. The sample spreads over all sizes of number, so a wide one goes by exponent. */
function axisFor(
  values: readonly number[],
  tickCount: number,
): { placeOf(x: number): number; scale: ScaleOptions } {
  const exponents = values.filter((x) => x !== 0).map((x) => Math.log10(Math.abs(x)));
  const [least, greatest] = [Math.min(...exponents), Math.max(...exponents)];
  if (!(greatest - least > 3))
    return { placeOf: (x) => x, scale: { ticks: tickCount, tickFormat: tickLabel } };
  const origin = Math.floor(least) - 1;
  const placeOf = (x: number): number => (x === 0 ? 0 : Math.sign(x) * (Math.log10(Math.abs(x)) - origin));
  const places = values.map(placeOf);
  const [from, to] = [Math.min(...places), Math.max(...places)];
  const stride = [1, 2, 5, 10, 20, 50, 100, 200].find((step) => (to - from) / step <= tickCount) ?? 400;
  const powers = Array.from({ length: 640 }, (_, i) => 308 - i).filter((power) => power % stride === 0);
  // Around zero, the labels of the two signs would collide.
  const clear = powers
    .map((power) => power - origin)
    .filter((place) => place > (from < 0 && to > 0 ? stride / 2 : 0));
  return {
    placeOf,
    scale: {
      ticks: [...clear, ...clear.map((place) => -place)].filter((place) => from <= place && place <= to),
      tickFormat: (place: number) => tickLabel(Math.sign(place) * Number(`1e${Math.abs(place) + origin}`)),
    },
  };
}

/** The bits lost at each sampled point, before and after, along one variable. */
export function errorChart(points: readonly SampledPoint[], variable: string, width: number): PlotOptions {
  const values = points.map(({ inputs }) => inputs[variable]);
  const { placeOf, scale } = axisFor(values, Math.floor(width / 70));
  const x = values.map(placeOf);
  return {
    height: 260,
    marginTop: 28,
    marginRight: 28,
    marginBottom: 40,
    x: { ...scale, label: variable, labelArrow: "none" },
    y: { domain: [0, 64], ticks: [0, 16, 32, 48, 64], label: "bits lost", labelArrow: "none" },
    marks: [
      gridY([0, 16, 32, 48, 64]),
      dot(points, { x, y: "beforeBits", r: 2.5, fill: AMBER, fillOpacity: 0.5 }),
      dot(points, { x, y: "afterBits", r: 1.3, fill: BLUE }),
    ],
  };
}
