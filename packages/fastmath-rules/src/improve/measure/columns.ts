import { evaluatorOf } from "../../expression/fold.ts";
import type { Expr } from "../../expression/graph.ts";
import { isApproximated, type Operation } from "../../expression/operations.ts";
import type { Point } from "./oracle.ts";

/** The numbers that are kept between calls: 32 MB of them. */
const CAPACITY = 4_000_000;

/** What JavaScript computes for a node at many points at once. Forms that share nodes share the work. */
export class Columns {
  /** Roughly the microseconds spent so far. */
  work = 0;
  readonly #variables: readonly Expr[];
  readonly #points: readonly Point[];
  readonly #known = new Map<Expr, Float64Array>();

  constructor(variables: readonly Expr[], points: readonly Point[]) {
    this.#variables = variables;
    this.#points = points;
  }

  of(node: Expr): Float64Array {
    let column = this.#known.get(node);
    if (!column) {
      column = this.#compute(node);
      if (this.#known.size * column.length > CAPACITY) this.#known.clear();
      this.#known.set(node, column);
    }
    return column;
  }

  #compute(node: Expr): Float64Array {
    const { length } = this.#points;
    const { op } = node;
    const out = new Float64Array(length);
    if (op === "constant") return out.fill(node.value);
    if (op === "variable") {
      const axis = this.#variables.indexOf(node);
      return out.map((_, i) => this.#points[i][axis]);
    }
    const operands = node.args.map((arg) => this.of(arg));
    const [a, b, c] = operands;
    const isSlow = isApproximated(op as Operation) && !(op === "**" && node.args[1].value === 2);
    this.work += length * (isSlow ? 0.15 : 0.01);
    // Nearly all nodes are these, and a loop of their own spares a call for each point.
    if (op === "+") for (let i = 0; i < length; i++) out[i] = a[i] + b[i];
    else if (op === "-") for (let i = 0; i < length; i++) out[i] = a[i] - b[i];
    else if (op === "*") for (let i = 0; i < length; i++) out[i] = a[i] * b[i];
    else if (op === "/") for (let i = 0; i < length; i++) out[i] = a[i] / b[i];
    else if (op === "?:") for (let i = 0; i < length; i++) out[i] = a[i] ? b[i] : c[i];
    else {
      const evaluate = evaluatorOf(op);
      if (!b) for (let i = 0; i < length; i++) out[i] = evaluate(a[i]);
      else if (!c) for (let i = 0; i < length; i++) out[i] = evaluate(a[i], b[i]);
      else for (let i = 0; i < length; i++) out[i] = evaluate(...operands.map((column) => column[i]));
    }
    return out;
  }
}
