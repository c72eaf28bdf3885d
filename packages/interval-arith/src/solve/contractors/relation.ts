import { type Engine, type Relation, truthOf } from "../../expr/engine/index.ts";
import { extend, type FlatBox } from "../box.ts";
import type { Constraint } from "./contractor.ts";
import { Revise } from "./revise.ts";

const axesOf = (parts: readonly Constraint[]): number[] => [...new Set(parts.flatMap(({ axes }) => axes))];

function allOf(parts: readonly Constraint[]): Constraint {
  return { axes: axesOf(parts), contract: (box) => parts.every((part) => part.contract(box)) };
}

/** Keeps the hull of what each alternative leaves. */
function anyOf(parts: readonly Constraint[]): Constraint {
  return {
    axes: axesOf(parts),
    contract(box) {
      let hull: FlatBox | undefined;
      for (const part of parts) {
        const left = box.slice();
        if (!part.contract(left)) continue;
        if (hull) extend(hull, left);
        else hull = left;
      }
      if (hull) box.set(hull);
      return hull !== undefined;
    },
  };
}

/** A closed box cannot leave out the points at which two sides are equal, unless it has no others. */
function strict(engine: Engine, output: number, relation: Relation): Constraint {
  const closed = new Revise(engine, output, -Infinity, relation.kind === "<" ? 0 : Infinity);
  return {
    axes: closed.axes,
    contract(box) {
      if (!closed.contract(box)) return false;
      engine.evaluateOne(output, box);
      return truthOf(relation, engine) !== false;
    },
  };
}

/** The constraint that a relation between the outputs of `engine` holds. */
export function constraintOf(engine: Engine, relation: Relation): Constraint {
  if ("parts" in relation) {
    const parts = relation.parts.map((part) => constraintOf(engine, part));
    return relation.kind === "and" ? allOf(parts) : anyOf(parts);
  }
  const { kind, output } = relation;
  if (kind === "<" || kind === "!=") return strict(engine, output, relation);
  return new Revise(engine, output, kind === "=" ? 0 : -Infinity, 0);
}
