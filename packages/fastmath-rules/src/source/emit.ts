import type { Node } from "@babel/types";
import { type Expr, postorder } from "../expression/graph.ts";
import { type Piece, print, printPieces } from "../expression/print.ts";
import { spanOf } from "../expression/syntax.ts";
import { Usage } from "../rewrite/usage.ts";
import type { Editor } from "./editor.ts";
import { printExponential } from "./exponentials.ts";
import { isPrimary, type Region } from "./regions.ts";
import type { Site } from "./sites.ts";

/** The operations that `root` uses more than once. */
export function commonSubexpressions(root: Expr): Expr[] {
  const usage = new Usage(root);
  return postorder(root).filter((node) => node.args.length > 0 && usage.of(node) > 1);
}

/**
 * Whether `node` can be computed before the loop. No guard protects it there, and the loop may never have run it,
 * so it must be known not to throw, and to pass a type checker.
 */
function canLeaveLoop({ uncertain }: Region, node: Expr): boolean {
  return node.invariant && !postorder(node).some((part) => uncertain.has(part));
}

/** The largest operations in `root` that are computed once for the loop around it: before it, or at first use. */
export function invariantParts(region: Region, root: Expr): Expr[] {
  // Only a division saves more than the test for first use costs.
  const isOnce = (node: Expr): boolean => (node.invariant && node.op === "/") || canLeaveLoop(region, node);
  return postorder(root, (node) => (isOnce(node) ? [] : node.args)).filter(
    (node) => node.args.length > 0 && isOnce(node),
  );
}

/** The new code of a region: assignments to temporaries, then its value. */
export function statementsOf(
  region: Region,
  result: Expr,
  editor: Editor,
  exponentials: readonly Expr[] = [],
): Piece[][] {
  const { host, loop } = region.site;
  const names = new Map<Expr, string>();
  const statements: Piece[][] = [];
  const nameOf = (node: Expr): string | undefined => names.get(node);
  if (!host) return [printPieces(result, nameOf)];

  const nodes = postorder(result);
  const once = new Set(loop ? invariantParts(region, result) : []);
  const kept = new Set([...commonSubexpressions(result), ...once]);
  for (const power of exponentials)
    for (const part of [power, power.args[1]]) if (part.args.length > 0) kept.add(part);
  const { effects } = region.root;
  const inPlace =
    result.ordered && result.effects === effects && [...kept].every((node) => node.lastRank < 0);
  if (effects > 0 && !inPlace) {
    const used = new Set(nodes);
    for (const leaf of region.ranked.keys()) {
      const piece = leaf.effects > 0 ? leaf : leaf.text;
      // A variable that is read after the last effect keeps its value, and needs no copy.
      if (used.has(leaf) && leaf.lastRank < 2 * effects) {
        names.set(leaf, editor.temporary(host));
        statements.push([`${names.get(leaf)} = `, piece]);
      } else if (leaf.effects > 0) statements.push(region.typed ? ["void ", piece] : [piece]);
    }
  }
  for (const node of nodes) {
    if (!kept.has(node)) continue;
    const code = exponentials.includes(node)
      ? printExponential(node, print(node.args[1], nameOf))
      : print(node, nameOf);
    if (loop && canLeaveLoop(region, node)) names.set(node, editor.hoist(loop, host, code));
    else if (loop && once.has(node)) names.set(node, editor.atFirstUse(loop, host, code));
    else {
      names.set(node, editor.temporary(host));
      statements.push([`${names.get(node)} = ${code}`]);
    }
  }
  return [...statements, printPieces(result, nameOf)];
}

const TAKES_ANY_EXPRESSION =
  /^(Return|If|While|DoWhile)Statement$|^(Assignment|Conditional|Logical|Array|ArrowFunction)Expression$|^(VariableDeclarator|AssignmentPattern|TemplateLiteral|JSXExpressionContainer)$/;

/** Whether any arithmetic can stand at `site` without parentheses. */
function isLoose({ node, parent, key }: Site): boolean {
  if (!parent || node.extra?.parenthesized || /^(arguments|property|value)$/.test(key)) return true;
  if (parent.node.type === "BinaryExpression") return /^([<>]=?|[=!]==?)$/.test(parent.node.operator);
  return TAKES_ANY_EXPRESSION.test(parent.node.type);
}

/**
 * Writes `statements` over a region. Operands with effects stay where they are and only the text between them
 * changes, which keeps their order, their source positions, and the rewrites inside them.
 */
export function emit({ site, ranked }: Region, statements: readonly Piece[][], editor: Editor): void {
  const { text } = editor;
  const [start, end] = spanOf(site.node);
  const gaps = [{ start, end, code: "", opening: "" }];
  for (const piece of statements.flatMap((statement, i) => (i > 0 ? [", ", ...statement] : statement))) {
    const gap = gaps[gaps.length - 1];
    if (typeof piece === "string") {
      gap.code += piece;
      continue;
    }
    const operand = ranked.get(piece) as Node;
    const bare = isPrimary(operand, text.original);
    gap.end = spanOf(operand)[0];
    gap.opening = bare ? "" : "(";
    gaps.push({ start: spanOf(operand)[1], end, code: bare ? "" : ")", opening: "" });
  }
  const comments = gaps.map((gap) => editor.commentsIn(gap.start, gap.end));
  // A comment can hold a line break, which must not follow `return`.
  const exposed = !site.node.extra?.parenthesized && (statements.length > 1 || comments.some(Boolean));
  const wrapped = exposed || !isLoose(site);
  gaps.forEach((gap, i) => {
    const [first, last] = [i === 0, i === gaps.length - 1];
    const afterWord = first && /\w/.test(text.original[start - 1] ?? "");
    const head = first && wrapped ? "(" : afterWord ? " " : "";
    const beforeWord = last && /\w/.test(text.original[end] ?? "");
    const tail = last && wrapped ? ")" : beforeWord ? " " : "";
    const separator = comments[i] && /\S$/.test(gap.code) ? " " : "";
    const code = `${head}${gap.code}${gap.opening}${separator}${comments[i]}${tail}`;
    if (gap.start < gap.end) text.update(gap.start, gap.end, code);
    else if (first) text.appendRight(gap.start, code);
    else text.prependLeft(gap.start, code);
  });
}
