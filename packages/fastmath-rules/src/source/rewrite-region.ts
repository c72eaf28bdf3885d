import { type Expr, postorder } from "../expression/graph.ts";
import type { Operation } from "../expression/operations.ts";
import { describe, type Piece } from "../expression/print.ts";
import { spanOf } from "../expression/syntax.ts";
import { rewrite, type Settings } from "../rewrite/rewrite.ts";
import { type Step, stepOf } from "../step.ts";
import type { Editor } from "./editor.ts";
import { commonSubexpressions, emit, invariantParts, statementsOf } from "./emit.ts";
import { exponentialRuleOf, exponentialsIn, printExponential } from "./exponentials.ts";
import { type Region, readRegion } from "./regions.ts";
import type { Site } from "./sites.ts";
import type { Unit } from "./unit.ts";

/** A repeated part that takes this long is worth a temporary even if no rule fires. */
const WORTH_SHARING = 4;

/** The operands of every `+` in `root`: where text would be joined, and not converted to a number. */
function addends(root: Expr): Expr[] {
  return postorder(root).flatMap((node) => (node.op === "+" ? node.args : []));
}

/**
 * `result`, with a conversion on each operand that it adds and the region did not: `a * b + a * c` and
 * `b * 1 + c * 1` work on the text of form fields, and `b + c` does not. Unlike `+b`, `-(-b)` takes a bigint too.
 */
function keepConversions({ graph, root, uncertain }: Region, result: Expr): Expr {
  const addedBefore = new Set(addends(root));
  const rebuilt = new Map<Expr, Expr>();
  for (const node of postorder(result).filter(({ args }) => args.length > 0)) {
    const args = node.args.map((arg) =>
      node.op === "+" && uncertain.has(arg) && !addedBefore.has(arg)
        ? graph.apply("neg", graph.apply("neg", arg))
        : (rebuilt.get(arg) ?? arg),
    );
    rebuilt.set(node, graph.apply(node.op as Operation, ...args));
  }
  return rebuilt.get(result) ?? result;
}

/** A `void` of each name that `result` no longer reads, since a type checker may refuse an unused one. */
function lostNames({ named }: Region, result: Expr): Piece[][] {
  const kept = new Set(postorder(result).map(({ text }) => text));
  return [...named].filter((name) => !kept.has(name)).map((name) => [`void ${name}`]);
}

/** Rewrites one piece of arithmetic in place, and returns what changed. */
export function rewriteRegion(region: Region, unit: Unit, settings: Settings, editor: Editor): Step[] {
  const mayBeText = unit.isFile ? (operand: Expr): boolean => region.uncertain.has(operand) : undefined;
  const { result: bare, moves } = rewrite(region.graph, region.root, { ...settings, mayBeText });
  const result = unit.isFile ? keepConversions(region, bare) : bare;
  const { host, loop } = region.site;
  const shared = host ? commonSubexpressions(result).filter((node) => node.latency >= WORTH_SHARING) : [];
  const exponentials = unit.isFile ? exponentialsIn(result, settings) : [];
  if (moves.length + shared.length + exponentials.length === 0) return [];
  // A literal has a narrower type than `number`. The engine folds constants anyway.
  if (unit.typed && result.op === "constant") return [];

  const statements = statementsOf(region, result, editor, exponentials);
  // What is left of `x * 1` must still convert to a number, and have that type.
  if (result.op === "variable" && (unit.typed || mayBeText?.(result))) statements.at(-1)?.unshift("+");
  emit(region, [...(unit.typed ? lostNames(region, result) : []), ...statements], editor);

  const stepAt = (node: Expr, rule: string, after = describe(node)): Step => ({
    rule,
    before: describe(node),
    after,
  });
  const operandOf = (node: Expr): string => (node.args.length > 0 ? `(${describe(node)})` : describe(node));
  return [
    ...moves.map(stepOf),
    ...exponentials.map((node) =>
      stepAt(node, exponentialRuleOf(node), printExponential(node, operandOf(node.args[1]))),
    ),
    ...shared.map((node) => stepAt(node, "common-subexpression")),
    ...(host && loop ? invariantParts(region, result) : []).map((node) => stepAt(node, "hoist-from-loop")),
  ];
}

/** Turns `target /= divisor` into `target *= reciprocal`, where the rules do that to a plain division. */
export function rewriteDivision(site: Site, unit: Unit, settings: Settings, editor: Editor): Step[] {
  const { node } = site;
  if (node.type !== "AssignmentExpression" || !unit.isNumber(node) || !unit.isNumber(node.right)) return [];
  const [from, to] = [spanOf(node.left)[1], spanOf(node.right)[0]];
  const simple = node.right.type === "Identifier" || node.right.type === "NumericLiteral";
  if (!simple || !/^\s*\/=\s*$/.test(unit.source.slice(from, to))) return [];
  const region = readRegion(site, node.right, unit, settings.families.has("reciprocal"));
  if (!region.root.invariant) return [];
  const target = region.graph.variable(unit.source.slice(...spanOf(node.left)));
  const { result, moves } = rewrite(region.graph, region.graph.apply("/", target, region.root), settings);
  const factor = result.args[1];
  if (result.op !== "*" || result.args[0] !== target || !factor.invariant) return [];
  if (unit.typed && lostNames(region, factor).length > 0) return [];
  editor.text.update(from, spanOf(node)[1], ` *= ${statementsOf(region, factor, editor)[0].join("")}`);
  return moves.map(stepOf);
}
