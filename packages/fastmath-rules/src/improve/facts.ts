import { MIN_SUBNORMAL, nextDown, nextUp } from "@ulpwise/ieee-core";
import * as ia from "@ulpwise/interval-arith";
import { type Expr, postorder } from "../expression/graph.ts";
import { isComparison, OPPOSITE } from "../expression/operations.ts";
import { DOUBLE_INTERVALS, Enclosure } from "./measure/enclose.ts";

/** What an operation needs of its first operand, to have a value. */
function domainOf({ op, args }: Expr): ia.Interval | undefined {
  const isLogarithm = op === "log" || op === "log2" || op === "log10";
  if (isLogarithm) return ia.interval(args[0].op === "variable" ? MIN_SUBNORMAL : 0, Infinity);
  return op === "sqrt" ? ia.interval(0, Infinity) : undefined;
}

/** What is proved of the real values of nodes, at the inputs where the formula has a value. */
export class Facts {
  readonly #known: ReadonlyMap<Expr, ia.Interval>;
  readonly #decided: ReadonlyMap<Expr, boolean>;
  readonly #enclosure: Enclosure<ia.Interval>;

  private constructor(known: ReadonlyMap<Expr, ia.Interval>, decided: ReadonlyMap<Expr, boolean>) {
    this.#known = known;
    this.#decided = decided;
    this.#enclosure = new Enclosure(DOUBLE_INTERVALS, (node) => known.get(node));
  }

  /** From the ranges, and from the domains of what `root` evaluates at every input. */
  static of(root: Expr, ranges: ReadonlyMap<Expr, ia.Interval>): Facts {
    const known = new Map(ranges);
    for (const node of postorder(root, ({ op, args }) => (op === "?:" ? [] : args))) {
      const domain = domainOf(node);
      if (domain) known.set(node.args[0], ia.intersection(domain, known.get(node.args[0]) ?? ia.ENTIRE));
    }
    return new Facts(known, new Map());
  }

  truthOf(condition: Expr): boolean | undefined {
    return this.#decided.get(condition) ?? this.#enclosure.truthOf(condition);
  }

  /** The same facts, and that `condition` itself is `truth`. */
  deciding(condition: Expr, truth: boolean): Facts {
    return new Facts(this.#known, new Map(this.#decided).set(condition, truth));
  }

  /** The facts where `condition` is `truth`. */
  assuming(condition: Expr, truth: boolean): Facts {
    const { op, args } = condition;
    const decided = new Map(this.#decided).set(condition, truth);
    if (op === (truth ? "&&" : "||"))
      return new Facts(this.#known, decided).assuming(args[0], truth).assuming(args[1], truth);
    const known = new Map(this.#known);
    const relation = truth || !isComparison(op) ? op : OPPOSITE[op];
    if (isComparison(op) && relation.length < 3) {
      const { lo, hi } = this.#enclosure.of(args[1]);
      const operand = args[0].op === "abs" && relation[0] === "<" ? args[0].args[0] : args[0];
      // A variable is a double, so it is a whole step from a bound that it cannot reach.
      const isStrict = relation.length === 1 && operand.op === "variable";
      let allowed = { lo: isStrict ? nextUp(lo) : lo, hi: Infinity };
      if (relation[0] === "<") {
        const most = isStrict ? nextDown(hi) : hi;
        allowed = { lo: operand === args[0] ? -Infinity : -most, hi: most };
      }
      if (allowed.lo <= allowed.hi && allowed.lo < Infinity && allowed.hi > -Infinity)
        known.set(operand, ia.intersection(allowed, known.get(operand) ?? ia.ENTIRE));
    }
    return new Facts(known, decided);
  }
}
