import type { Inverse, Kernel } from "../kernels/registers.ts";
import type { Rational } from "./rational.ts";

/** All that formulas know of one function. Its key in its family is its name, and that of the bare operation. */
export interface Definition {
  /** Other names for it in a formula. */
  readonly names?: readonly string[];
  /** Its key is no name in a user's formula: it stands for a symbol, or serves the slopes of others. */
  readonly isInternal?: boolean;
  /** Its last argument is a constant integer, which is no operand. */
  readonly takesInteger?: boolean;
  /** Its range and flags. */
  readonly value: Kernel;
  /**
   * For each operand, a formula for the partial derivative, in the operands `x` and `y` and the value `v`. Where
   * the function is continuous on a box, the formula must enclose every slope between two points, across kinks
   * too. Gradients, higher derivatives and Taylor series all come from these. Their number is that of the operands.
   */
  readonly slopes: readonly string[] | ((n: number) => readonly string[]);
  /** For a function that equals one of its last two operands: a formula for the condition that it is the first. */
  readonly choosesFirstIf?: string;
  /** For each operand, the members that can give a result. Without these, it narrows nothing. */
  readonly inverses?: readonly Inverse[];
  /** Whether a result in `value` needs this operand to be defined. By default it needs them all. */
  readonly needs?: (r: Float64Array, position: number, value: number, x: number, y: number) => boolean;
  /** Its value on fractions, if that is one. An integer argument comes last. */
  readonly exact?: (...operands: Rational[]) => Rational | undefined;
  /** It jumps, so a rounding error in a constant operand could change the result a great deal. */
  readonly jumps?: boolean;
  /** The same function in the operations of the standard, for an arithmetic that has only those. */
  readonly formula?: string;
  /** Roughly its time, in quick multiplications. */
  readonly cost: number;
}

/** Definitions by name. */
export type Family = Readonly<Record<string, Definition>>;
