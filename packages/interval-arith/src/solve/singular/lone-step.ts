import type { Interval } from "../../bare/types.ts";
import {
  DEFINED,
  Engine,
  type OperationName,
  type Program,
  ProgramBuilder,
  Taylor,
} from "../../expr/engine/index.ts";
import { type FlatBox, flatten, sideOf } from "../box.ts";

/** The order of the remainder in a series. */
export const ORDER = 9;

/** Encloses the Taylor coefficients up to `ORDER` over a box, if they all exist there. */
export function coefficientsOf(taylor: Taylor, box: FlatBox): Interval[] | undefined {
  const out = new Float64Array(2 * (ORDER + 1));
  return taylor.expand(box, out) > ORDER
    ? Array.from({ length: ORDER + 1 }, (_, k) => sideOf(out, k))
    : undefined;
}

/** What is known of the values of one step. */
export interface Enclosure {
  /** Holds the value wherever there is one. */
  readonly value: Interval;
  readonly isDefined: boolean;
}

/** One operation, on operands that need not be what the engine would give it. */
export class LoneStep {
  private readonly program: Program;
  private readonly engine: Engine;
  private taylor: Taylor | undefined;

  constructor(operation: OperationName, arity: number, integer: number | undefined) {
    const builder = new ProgramBuilder(["a", "b", "c"].slice(0, arity));
    this.program = builder.finish([builder.apply(operation, [0, 1, 2].slice(0, arity), integer)]);
    this.engine = new Engine(this.program, "tight");
  }

  apply(operands: readonly Interval[]): Enclosure {
    const flags = this.engine.evaluateOne(0, flatten(operands));
    return { value: this.engine.value(0), isDefined: (flags & DEFINED) !== 0 };
  }

  /** Encloses the Taylor coefficients in the first operand, if the operation is smooth on the operands. */
  coefficients(operands: readonly Interval[]): Interval[] | undefined {
    this.taylor ??= new Taylor(this.program, ORDER, "tight");
    return coefficientsOf(this.taylor, flatten(operands));
  }
}
