import type { Program } from "../../expr/engine/index.ts";
import type { FlatBox } from "../box.ts";

/** A formula whose first variable is that of integration. Any others are parameters. */
export class Integrand {
  private readonly box: FlatBox;

  constructor(
    readonly program: Program,
    parameters: FlatBox,
  ) {
    this.box = Float64Array.of(0, 0, ...parameters);
  }

  get variable(): string {
    return this.program.variables[0];
  }

  /**
   * The box of all variables for one stretch of the axis. Every call returns the same array, so what is
   * written to the sides of the parameters stays.
   */
  boxOn(from: number, to: number): FlatBox {
    this.box[0] = from;
    this.box[1] = to;
    return this.box;
  }
}
