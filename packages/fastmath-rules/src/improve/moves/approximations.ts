import { ulpDistance } from "@ulpwise/ieee-core";
import { pow } from "@ulpwise/ieee-core/elementary";
import { type Expr, type Graph, postorder } from "../../expression/graph.ts";
import { factorsOf, type Part, productOf } from "../algebra/parts.ts";
import { numberText } from "../algebra/rational.ts";
import { constantOf, type Sum } from "../algebra/sum.ts";
import { writeFlat } from "../algebra/write.ts";
import { Columns } from "../measure/columns.ts";
import { Oracle } from "../measure/oracle.ts";
import type { Replacement, Rewriter } from "../rewriter.ts";
import { Expansion, PARTS, type Series } from "./series.ts";

/** The numbers of terms that are offered. More reach further, but are longer. */
const LENGTHS = [1, 2, 4, 6, 8];
/** A series stops where its next terms are this small beside its first: one rounding. */
const NEGLIGIBLE = 1.2e-16;
/** How near to the exact value it must then be found, in units in the last place. */
const TOLERANCE = 8;

/** A series of a function of `symbol`, and the conditions on `symbol` under which it is as good as exact. */
interface Truncation {
  readonly node: Expr;
  readonly conditions: readonly Expr[];
  readonly length: number;
}

/** Where a series is taken: the distance t from `centre` on one side, or 1 / t if that is infinite. */
interface Place {
  readonly centre: number;
  readonly side: number;
  readonly distance: Expr;
}

/** The nodes through which alone `node` depends on the variables, innermost first. */
function kernelsOf(node: Expr): Expr[] {
  const isConstantBeside = (kernel?: Expr): boolean =>
    postorder(node, (part) => (part === kernel ? [] : part.args)).every(
      (part) => part === kernel || part.op !== "variable",
    );
  if (isConstantBeside()) return [];
  return postorder(node).filter((part) => part !== node && part.op !== "constant" && isConstantBeside(part));
}

/** The simple number that `x` is near, if any. Infinity stands for both signs. */
function centreNear(x: number): number | undefined {
  if (Math.abs(x) < 0.25) return 0;
  const nearest = Math.round(2 * x) / 2;
  if (Math.abs(x) < 100 && Math.abs(x - nearest) < 0.02) return nearest;
  return Math.abs(x) > 4 ? Infinity : undefined;
}

/** `measure > limit` or `measure < limit`, without a sign before the measure. */
function compare(graph: Graph, measure: Expr, above: boolean, limit: number): Expr {
  if (measure.op === "neg") return compare(graph, measure.args[0], !above, 0 - limit);
  return graph.apply(above ? ">" : "<", measure, graph.constant(limit, numberText(limit)));
}

/** `x` with one digit, rounded down or up. */
function oneDigit(x: number, up: boolean): number {
  const [digits, exponent] = x.toExponential(6).split("e");
  const digit = (up ? Math.ceil : Math.floor)(Number(digits));
  // So far out, the digit is of no use to anyone.
  return Number(`${Math.abs(Number(exponent)) > 3 ? (up && digit > 1 ? 10 : 1) : digit}e${exponent}`);
}

/**
 * Replaces a function of one quantity by its series, under a guard that keeps the omitted terms below the rounding
 * error. Functions of several quantities get none, since no simple guard would do that for them.
 */
export class Approximations {
  readonly #rewriter: Rewriter;
  readonly #symbol: Expr;
  readonly #oracle: Oracle;
  readonly #truncations = new Map<string, Truncation[]>();
  #expansionWork = 0;

  constructor(rewriter: Rewriter) {
    this.#rewriter = rewriter;
    this.#symbol = rewriter.graph.variable("#kernel");
    this.#oracle = new Oracle([this.#symbol]);
  }

  get work(): number {
    return this.#oracle.work + 250 * this.#expansionWork;
  }

  /** Series of `node` about the places where the `troubles`, exact values of its parts, lie. */
  of(node: Expr, troubles: readonly ReadonlyMap<Expr, number>[]): Replacement[] {
    const kernels = kernelsOf(node);
    return [...new Set([...kernels.slice(0, 2), ...kernels.slice(-1)])].flatMap((kernel) => {
      const centres = new Set(troubles.map((values) => centreNear(values.get(kernel) ?? NaN)));
      return [...centres].flatMap((centre) =>
        centre === undefined
          ? []
          : this.#about(node, kernel, centre).flatMap((series) =>
              this.#guarded(series.node, series.conditions),
            ),
      );
    });
  }

  /** A product with the factors that vanish, one or all, cut to their first terms. They may then cancel. */
  ofFactors(product: Expr): Replacement[] {
    const { graph, forms } = this.#rewriter;
    const factors = factorsOf(graph, product);
    const vanishing = new Map<Part, Truncation>();
    for (const factor of factors) {
      const [kernel] = kernelsOf(factor.node);
      const [first] = kernel ? this.#about(factor.node, kernel, 0) : [];
      if (first?.length === 1 && postorder(first.node).includes(kernel)) vanishing.set(factor, first);
    }
    const all = [...vanishing.keys()];
    return [...all.map((factor) => [factor]), ...(all.length > 1 ? [all] : [])].flatMap((chosen) => {
      const parts = factors.map((part) =>
        chosen.includes(part) ? { ...part, node: vanishing.get(part)?.node as Expr } : part,
      );
      const conditions = chosen.flatMap((part) => vanishing.get(part)?.conditions ?? []);
      const cut = productOf(graph, parts);
      return [forms.write(cut, "collect"), writeFlat(graph, forms.read(cut, "expand"))].flatMap((node) =>
        this.#guarded(node, conditions),
      );
    });
  }

  #guarded(node: Expr, conditions: readonly Expr[]): Replacement[] {
    const guard = this.#rewriter.guardOf(conditions);
    return guard === false ? [] : [{ rule: "series", node, guard }];
  }

  #about(node: Expr, kernel: Expr, centre: number): Truncation[] {
    const rewriter = this.#rewriter;
    const symbol = this.#symbol;
    const shape = rewriter.substitute(node, kernel, symbol);
    const key = `${shape.id} ${centre}`;
    const truncations = this.#truncations.get(key) ?? this.#expand(shape, centre);
    this.#truncations.set(key, truncations);
    const fill = (part: Expr): Expr => rewriter.substitute(part, symbol, kernel);
    return truncations.map((found) => ({
      ...found,
      node: fill(found.node),
      conditions: found.conditions.map(fill),
    }));
  }

  #expand(shape: Expr, centre: number): Truncation[] {
    const rewriter = this.#rewriter;
    const isShifted = centre !== 0 && centre !== Infinity;
    const offset = isShifted
      ? rewriter.apply("-", this.#symbol, rewriter.graph.constant(centre))
      : this.#symbol;
    const found: Truncation[] = [];
    for (const side of [1, -1]) {
      const distance = side > 0 ? offset : rewriter.apply("neg", offset);
      const expansion = new Expansion(rewriter, this.#symbol, centre, side, distance);
      const series = expansion.tryOf(shape);
      this.#expansionWork += expansion.work;
      if (!series) continue;
      const isTwoSided = side > 0 && !expansion.isOneSided;
      found.push(...this.#truncate(shape, series, { centre, side, distance }, isTwoSided));
      if (isTwoSided) break;
    }
    return found;
  }

  #truncate(shape: Expr, series: Series, place: Place, isTwoSided: boolean): Truncation[] {
    const { graph } = this.#rewriter;
    const isFar = place.centre === Infinity;
    const inputAt = (t: number): number => (isFar ? place.side / t : place.centre + place.side * t);
    const powers = series.coefficients.flatMap((sum, k) => (sum.length > 0 ? [k] : []));
    const sizes = new Columns([this.#symbol], [[inputAt(0.01)]]);
    const sizeOf = (k: number): number => Math.abs(sizes.of(writeFlat(graph, series.coefficients[k]))[0]);
    const lengths = new Set(LENGTHS.map((length) => Math.min(length, powers.length)));
    return [...lengths].flatMap((length) => {
      const omitted = powers.slice(length, length + 2);
      const reaches = omitted.map((k) => pow((NEGLIGIBLE * sizeOf(0)) / sizeOf(k), 1 / k));
      const node = this.#write(series, powers.slice(0, length), place);
      for (let tries = 0, reach = Math.min(1, ...reaches); tries < 3 && reach > 1e-300; tries++, reach /= 2) {
        const limit = oneDigit(isFar ? 1 / reach : reach, isFar);
        const edge = isFar ? 1 / limit : limit;
        const distances = [edge, edge * 0.37].flatMap((t) => (isTwoSided ? [t, -t] : [t]));
        if (!this.#agree(shape, node, distances.map(inputAt))) continue;
        const measure = isTwoSided ? graph.apply("abs", place.distance) : place.distance;
        const conditions = [compare(graph, measure, isFar, limit)];
        if (!isTwoSided && !isFar) conditions.push(compare(graph, measure, true, 0));
        return [{ node, conditions, length }];
      }
      return [];
    });
  }

  /** Whether `series`, as JavaScript computes it, has the exact value of `shape` at those inputs that give one. */
  #agree(shape: Expr, series: Expr, inputs: readonly number[]): boolean {
    const computed = new Columns(
      [this.#symbol],
      inputs.map((x) => [x]),
    ).of(series);
    let checked = 0;
    return (
      inputs.every((x, i) => {
        const exact = this.#oracle.exact(shape, [x]);
        if (Number.isNaN(exact)) return true;
        checked++;
        return ulpDistance(computed[i], exact) <= TOLERANCE;
      }) &&
      // The distance from a centre other than 0 may be too small for any double but the centre itself.
      checked > 0
    );
  }

  /** In Horner's form. */
  #write({ shift, coefficients }: Series, powers: readonly number[], { centre, distance }: Place): Expr {
    const rewriter = this.#rewriter;
    const { graph } = rewriter;
    const timesPower = (node: Expr, sixths: number): Expr => {
      const inverted = sixths < 0 !== (centre === Infinity);
      const [whole, rest] = [Math.floor(Math.abs(sixths) / PARTS), Math.abs(sixths) % PARTS];
      const factors =
        whole > 3 ? [graph.apply("**", distance, graph.constant(whole))] : Array(whole).fill(distance);
      if (rest % 2 === 1) factors.push(graph.apply("sqrt", distance));
      const parts = factors.map((factor) => ({ node: factor, inverted }));
      // What is left of the sixths, after a half, is a number of thirds.
      const thirds = (rest - 3 * (rest % 2)) / 2;
      for (let i = 0; i < Math.abs(thirds); i++)
        parts.push({ node: graph.apply("cbrt", distance), inverted: inverted !== thirds < 0 });
      const own = { node, inverted: false };
      return productOf(
        graph,
        inverted || node.op === "constant"
          ? [own, ...parts]
          : [...parts, ...(node.op === "/" ? factorsOf(graph, node) : [own])],
      );
    };
    const coefficientAt = (k: number): Expr => this.#coefficient(coefficients[k]);
    let inner = coefficientAt(powers[powers.length - 1]);
    for (let i = powers.length - 2; i >= 0; i--)
      inner = rewriter.apply(
        "+",
        coefficientAt(powers[i]),
        timesPower(inner, PARTS * (powers[i + 1] - powers[i])),
      );
    return timesPower(inner, shift);
  }

  /** A fraction, unless its decimal is shorter. */
  #coefficient(sum: Sum): Expr {
    const { graph } = this.#rewriter;
    const written = writeFlat(graph, sum);
    if (
      !constantOf(sum) ||
      written.op !== "/" ||
      written.args[0].text.length + written.args[1].text.length < 20
    )
      return written;
    const value = written.args[0].value / written.args[1].value;
    return graph.constant(value, numberText(value));
  }
}
