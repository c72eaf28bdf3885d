import type { Node } from "@babel/types";
import { type Expr, Graph } from "../expression/graph.ts";
import { type Application, build, constantOf, spanOf } from "../expression/syntax.ts";
import { nameOf, type Site } from "./sites.ts";
import type { Unit } from "./unit.ts";
import { initialLiteralOf, isInitialisedAt, isInvariantIn, isStable } from "./variables.ts";

/** A largest piece of arithmetic on numbers. */
export interface Region {
  readonly site: Site;
  readonly graph: Graph;
  readonly root: Expr;
  /** The leaves that have a rank, in the order of evaluation, with their syntax. */
  readonly ranked: ReadonlyMap<Expr, Node>;
  /** The syntax that `root` replaces: everything but the operands with effects. */
  readonly absorbed: readonly Node[];
  /** The declared names in that syntax. */
  readonly named: ReadonlySet<string>;
  /** The leaves that nothing shows to be numbers. */
  readonly uncertain: ReadonlySet<Expr>;
  /** Whether a type checker may read the new code. */
  readonly typed: boolean;
}

/** The arithmetic at `node`, if its operands are numbers. `math` says whether `Math` is the global one. */
export function arithmeticAt(node: Node, unit: Unit, math: boolean): Application | undefined {
  const application = unit.applicationAt(node);
  if (!application || (node.type === "CallExpression" && !math)) return undefined;
  return unit.isNumber(node) && application.operands.every(unit.isNumber) ? application : undefined;
}

const LONGEST_QUOTE = 60;

function quote(node: Node, source: string): string {
  const [start, end] = spanOf(node);
  const text =
    end - start > LONGEST_QUOTE ? `${source.slice(start, start + LONGEST_QUOTE)}…` : source.slice(start, end);
  return isPrimary(node, source) ? text : `(${text})`;
}

/** Whether `node` can be any operand, even the first of an arrow function's body, without parentheses. */
export function isPrimary(node: Node, source: string): boolean {
  const start = source.slice(spanOf(node)[0], spanOf(node)[0] + 9);
  const tight = /^(Identifier|(Optional)?(Member|Call)Expression|TSNonNullExpression)$/.test(node.type);
  return tight && !/^(\{|(function|class|async)\b)/.test(start);
}

/** Whether every turn of `loop` that gets as far evaluates `site`. */
function isUnconditional(site: Site, loop: Site): boolean {
  for (let { parent } = site; parent && parent !== loop; parent = parent.parent)
    if (/^(If|Switch|Conditional|Logical|Optional)/.test(parent.node.type)) return false;
  return true;
}

/** Reads the expression `syntax`, which `site` evaluates. `inverts` says whether reciprocals are allowed. */
export function readRegion(site: Site, syntax: Node, unit: Unit, inverts: boolean): Region {
  const { names } = unit;
  const math = names.hasMath(site);
  const loop = site.host && site.loop;
  const graph = new Graph({ inLoop: loop !== undefined });
  const ranked = new Map<Expr, Node>();
  const absorbed: Node[] = [];
  const named = new Set<string>();
  const uncertain = new Set<Expr>();
  const canHoist = loop !== undefined && isUnconditional(site, loop);
  let effects = 0;
  const withRank = (node: Node, text: string, rank: number): Expr => {
    const leaf = graph.variable(text, { rank });
    ranked.set(leaf, node);
    return leaf;
  };

  function readPure(node: Node): Expr | Application | undefined {
    const constant = node.type !== "MemberExpression" || math ? constantOf(node) : undefined;
    if (constant) return graph.constant(constant.value, constant.text);
    if (node.type !== "Identifier") return arithmeticAt(node, unit, math);
    const { name } = node;
    const binding = names.references.get(node);
    if (!binding) {
      if (name === "NaN" || name === "Infinity") return graph.constant(Number(name));
      return unit.isFile ? undefined : withRank(node, name, 2 * effects);
    }
    const literal = initialLiteralOf(binding);
    // What is moved before a loop cannot name a constant that is declared later.
    if (literal)
      return graph.constant(literal.value, loop && !isInitialisedAt(binding, loop) ? literal.text : name);
    if (!isStable(binding, site)) return withRank(node, name, 2 * effects);
    const invariant = canHoist && isInvariantIn(binding, loop) && (inverts || unit.isCertainNumber(node));
    return graph.variable(name, { invariant });
  }

  const root = build(graph, syntax, (node) => {
    const pure = readPure(node);
    if (pure) {
      absorbed.push(node);
      const callee = node.type === "CallExpression" ? node.callee : node;
      const name = callee.type === "MemberExpression" ? callee.object : callee;
      if (names.references.get(name)) named.add(nameOf(name));
    }
    const read = pure ?? withRank(node, quote(node, unit.source), 2 * effects++ + 1);
    if (read.op === "variable" && !unit.isCertainNumber(node)) uncertain.add(read);
    return read;
  });
  return { site, graph, root, ranked, absorbed, named, uncertain, typed: unit.typed };
}
