// Runs a program in an arithmetic that the caller brings.
import type { BinaryName, UnaryName } from "../big/types.ts";
import { DEFINITIONS } from "./functions/index.ts";
import type { Program, Step } from "./program/program.ts";
import { readFormulas } from "./syntax/read.ts";

/**
 * Anything that an expression can be evaluated in, such as `withPrecision(bits)` from `/big`. `parse` gets
 * the text of each number. Only the operations that the expression uses need be there. Conditions use the
 * three tests, unless the values are plain numbers, and `convexHull` where they are undecided.
 */
export type Arithmetic<T> = { parse(text: string): T } & {
  readonly [Name in Exclude<UnaryName, "pos">]?: (x: NoInfer<T>) => NoInfer<T>;
} & {
  readonly [Name in Exclude<BinaryName, "cancelMinus" | "cancelPlus">]?: (
    x: NoInfer<T>,
    y: NoInfer<T>,
  ) => NoInfer<T>;
} & {
  readonly [Name in "pown" | "rootn"]?: (x: NoInfer<T>, n: number) => NoInfer<T>;
} & {
  readonly [Name in "precedes" | "strictPrecedes"]?: (x: NoInfer<T>, y: NoInfer<T>) => boolean;
} & {
  readonly fma?: (x: NoInfer<T>, y: NoInfer<T>, z: NoInfer<T>) => NoInfer<T>;
  readonly isEmpty?: (x: NoInfer<T>) => boolean;
};

/** What a condition can be on the operands. Neither, if it is undefined. */
interface Truth {
  readonly mayHold: boolean;
  readonly mayFail: boolean;
}

const opposite = ({ mayHold, mayFail }: Truth): Truth => ({ mayHold: mayFail, mayFail: mayHold });
const both = (x: Truth, y: Truth): Truth => ({
  mayHold: x.mayHold && y.mayHold,
  mayFail: x.mayFail || y.mayFail,
});

class Evaluation<T> {
  constructor(private readonly arithmetic: Arithmetic<T>) {}

  run({ steps, outputs }: Program, inputs: readonly T[]): T {
    const values: (T | Truth)[] = [...inputs];
    // A condition that the builder worked out is the number 0 or 1.
    const truthAt = (index: number): Truth =>
      steps[index].operation === "number"
        ? { mayHold: steps[index].text === "1", mayFail: steps[index].text === "0" }
        : (values[index] as Truth);
    for (const step of steps.slice(inputs.length)) {
      const { operation, operands } = step;
      const [x, y, z] = operands.map((index) => values[index] as T);
      if (operation === "not") values.push(opposite(truthAt(operands[0])));
      else if (operation === "and") values.push(both(truthAt(operands[0]), truthAt(operands[1])));
      else if (operation === "or")
        values.push(opposite(both(opposite(truthAt(operands[0])), opposite(truthAt(operands[1])))));
      else if (operation === "select") values.push(this.select(truthAt(operands[0]), y, z));
      else if (operation === "less") values.push(this.less(x, y));
      else if (operation === "lessEqual") values.push(opposite(this.less(y, x)));
      else if (operation === "equal") values.push(both(opposite(this.less(x, y)), opposite(this.less(y, x))));
      else
        values.push(
          this.valueOf(
            step,
            operands.map((index) => values[index] as T),
          ),
        );
    }
    return values[outputs[0]] as T;
  }

  private has(...names: string[]): boolean {
    return names.every(
      (name) => typeof (this.arithmetic as Record<string, unknown> | undefined)?.[name] === "function",
    );
  }

  private call<Result = T>(name: string, ...parts: unknown[]): Result {
    if (!this.has(name)) throw new TypeError(`evaluateWith: the arithmetic has no function ${name}`);
    return (this.arithmetic as unknown as Record<string, (...parts: unknown[]) => Result>)[name](...parts);
  }

  private valueOf({ operation, text, integer }: Step, operands: T[]): T {
    const [x, y] = operands;
    if (operation === "number" || operation === "variable") {
      const parts = text.split("/").map((part) => this.call("parse", part));
      return parts.length === 1 ? parts[0] : this.call("div", ...parts);
    }
    if (operation === "between") return this.call("convexHull", x, y);
    if (operation === "pow") return this.realPower(x, y);
    if (operation === "pown" && !this.has("pown") && this.has("pow"))
      return this.realPower(x, this.call("parse", `${integer}`));
    const { formula, takesInteger } = DEFINITIONS[operation];
    if (formula && !this.has(operation))
      return this.run(readFormulas("evaluateWith", [formula], { variables: ["x"] }), [x]);
    return takesInteger ? this.call(operation, x, integer) : this.call(operation, ...operands);
  }

  private less(x: T, y: T): Truth {
    if (!this.has("precedes") && (typeof x === "number" || typeof x === "bigint"))
      return { mayHold: x < (y as number), mayFail: x >= (y as number) };
    // An empty interval precedes, and follows, everything.
    return {
      mayHold: !this.call<boolean>("precedes", y, x),
      mayFail: !this.call<boolean>("strictPrecedes", x, y),
    };
  }

  private select({ mayHold, mayFail }: Truth, x: T, y: T): T {
    if (mayHold !== mayFail) {
      const branch = mayHold ? x : y;
      // The tests say nothing of where the condition is defined, so a decorated branch may claim nothing.
      return this.has("setDec") ? this.call("setDec", branch, "trv") : branch;
    }
    return mayHold ? this.call("convexHull", x, y) : this.call("parse", "[empty]");
  }

  /** An arithmetic of intervals has the standard's `pow`, to which this adds the powers of 0 and of negative bases. */
  private realPower(x: T, y: T): T {
    const usual = this.call("pow", x, y);
    if (!this.has("intersection", "convexHull", "isEmpty", "strictPrecedes")) return usual;
    const [zero, one, two] = ["0", "1", "2"].map((text) => this.call("parse", text));
    const integersIn = (range: T): T =>
      this.call("intersection", this.call("ceil", range), this.call("floor", range));
    const hasZero = (range: T): boolean =>
      !this.call<boolean>("isEmpty", this.call("intersection", range, zero));
    if (this.call<boolean>("strictPrecedes", zero, x)) return usual;
    const size = this.call("neg", x);
    const powersBy = (parity: T): T => {
      const halves = integersIn(this.call("div", this.call("sub", y, parity), two));
      return this.call("pow", size, this.call("add", this.call("mul", two, halves), parity));
    };
    const others = this.call<boolean>("precedes", zero, x)
      ? []
      : [powersBy(zero), this.call("neg", powersBy(one))];
    if (hasZero(x) && hasZero(y)) others.push(one);
    return others.reduce((hull, other) => this.call("convexHull", hull, other), usual);
  }
}

/** The first output of a program, from the values of its variables. */
export function evaluateIn<T>(arithmetic: Arithmetic<T>, program: Program, inputs: readonly T[]): T {
  return new Evaluation(arithmetic).run(program, inputs);
}
