// No enclosure can show that a zero on a face of the domain is inside it. But such zeros are common, as where a
// population or a concentration is 0, and then some equations usually hold all over that face.
import { toExactDecimal } from "@ulpwise/ieee-core";
import { ProgramBuilder } from "../../expr/engine/index.ts";
import { extend, type FlatBox, intersect } from "../box.ts";
import { Isolator } from "./isolator.ts";
import type { System } from "./problem.ts";

/** An unknown that is held at one value. */
interface Pin {
  readonly axis: number;
  readonly value: number;
}

/** The sides of `zero` that reach an end of the domain, or else 0, which is where conditions most often end. */
function pinsOf(zero: FlatBox, domain: FlatBox): Pin[] {
  const pins: Pin[] = [];
  for (let i = 0; i < domain.length; i += 2) {
    const value = [domain[i], domain[i + 1], 0].find((end) => zero[i] <= end && end <= zero[i + 1]);
    if (value !== undefined) pins.push({ axis: i / 2, value });
  }
  return pins;
}

function pinned(box: FlatBox, pins: readonly Pin[]): FlatBox {
  const face = box.slice();
  for (const { axis, value } of pins) face.fill(value, 2 * axis, 2 * axis + 2);
  return face;
}

/** The system in which the equations numbered `rows` give way to "unknown = value", one for each pin. */
function withPins({ equations, unknowns }: System, rows: readonly number[], pins: readonly Pin[]): System {
  const builder = ProgramBuilder.from(equations);
  const outputs = [...equations.outputs];
  for (const [i, { axis, value }] of pins.entries())
    outputs[rows[i]] = builder.apply("sub", [axis, builder.number(toExactDecimal(value))]);
  return { equations: builder.finish(outputs), unknowns };
}

/**
 * Given a box that holds exactly one zero of `system`, the part of it on a face, if the zero is proved to be there.
 *
 * The equations that vanish on the face are swapped for those of the face, and the new system is proved to have a zero.
 * That is on the face, so it solves the swapped equations too. And it is the same zero, if a box around both has only one.
 */
export function zeroOnFace(
  system: System,
  isolator: Isolator,
  zero: FlatBox,
  domain: FlatBox,
): FlatBox | undefined {
  const pins = pinsOf(zero, domain);
  const face = pinned(zero, pins);
  const rows = [...system.equations.outputs.keys()].filter((row) => isolator.vanishes(row, face));
  if (pins.length === 0 || rows.length !== pins.length) return undefined;
  const found = new Isolator(withPins(system, rows, pins)).isolate(face);
  if (typeof found === "string") return undefined;
  const other = pinned(found, pins);
  const both = zero.slice();
  extend(both, other);
  const isSame = rows.every((row) => isolator.vanishes(row, other)) && isolator.hasAtMostOne(both);
  return isSame ? intersect(other, zero) : undefined;
}
