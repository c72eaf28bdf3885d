import type { AssignmentExpression, ForStatement, Node } from "@babel/types";
import { costOfOperation } from "../expression/operations.ts";
import { spanOf } from "../expression/syntax.ts";
import type { Editor } from "./editor.ts";
import { countWithin, type Site, sitesOf } from "./sites.ts";
import type { Unit } from "./unit.ts";
import { isInitialisedAt } from "./variables.ts";

/** Partial sums beside the loop's own variable. */
const EXTRA_SUMS = 3;
/** Past these, a turn takes long enough to hide the wait for the last addition, or the loop is too short to gain. */
const LONGEST_LOOP = 400;
const DEAREST_OPERATION = 2;
const FEWEST_TURNS = 16;
/** Sums already overlap each other. Over 1,000 doubles, splitting two ran at 1.4×, three at 1.1× and four at 0.6×. */
const MOST_SUMS = 2;
/**
 * The most reads and operations in a turn. A longer turn gains nothing, and its copies can make a function too large
 * to inline: with 18, a call on three elements ran at 0.7×.
 */
const MOST_WORK = 8;
const WORK = /^(Member|Binary|Unary|Call|Assignment|Update)Expression$/;

/** Syntax that can be copied freely: it makes no function, no jump and no object. */
const PLAIN =
  /^(Identifier|PrivateName|NumericLiteral|(This|Member|Binary|Unary|Update|Assignment|TSNonNull)Expression|(Block|Expression)Statement|VariableDeclarat(ion|or)|TSTypeAnnotation|TSNumberKeyword)$/;

function isCheapAndPlain({ node }: Site, unit: Unit): boolean {
  const { op, operands = [] } = unit.applicationAt(node) ?? {};
  if (!op) return PLAIN.test(node.type);
  // A small whole power becomes a product.
  if (op === "**") return operands[1].type === "NumericLiteral" && [2, 3, 4].includes(operands[1].value);
  return costOfOperation(op) <= DEAREST_OPERATION;
}

function isCounted({ test, update }: ForStatement): boolean {
  if (test?.type !== "BinaryExpression" || !/^[<>]=?$/.test(test.operator)) return false;
  if (
    test.operator.startsWith("<") &&
    test.right.type === "NumericLiteral" &&
    test.right.value < FEWEST_TURNS
  )
    return false;
  return update?.type === "UpdateExpression" || update?.type === "AssignmentExpression";
}

function isAddedTo(node: Node): node is AssignmentExpression {
  return node.type === "AssignmentExpression" && /^[+-]=$/.test(node.operator);
}

/** Whether `node` adds to a variable that nothing can see until `loop` is over. */
function isPrivateSum(node: Node, loop: Site, unit: Unit): node is AssignmentExpression {
  if (!isAddedTo(node) || !unit.isNumber(node)) return false;
  const binding = unit.names.references.get(node.left);
  if (!binding || binding.captured || (binding.kind !== "let" && binding.kind !== "var")) return false;
  const { declaration, mentions } = binding;
  const isLocal = declaration.owner === loop.owner && loop.owner?.node.type !== "Program";
  // What starts as anything else may be text or a bigint, and its parts could not start from 0.
  const start = declaration.node.type === "VariableDeclarator" ? declaration.node.init : undefined;
  const isNumeric = start ? unit.isCertainNumber(start) || unit.isCertainNumber(node.left) : false;
  return (
    isLocal && isNumeric && isInitialisedAt(binding, loop) && countWithin(mentions, spanOf(loop.node)) === 1
  );
}

/** How sums may be split. */
interface Splitting {
  /** What the new parts start from. */
  readonly zero: string;
  canRegroup(sum: Node): boolean;
}

/**
 * Spreads the sums of a counted loop over four variables, so that an addition need not wait for the one
 * before. The body is repeated with the update and the test between the copies, so all three run exactly as
 * often as they did. Returns each sum before and after.
 */
export function splitSums(
  loop: Site,
  { zero, canRegroup }: Splitting,
  unit: Unit,
  editor: Editor,
): [Node, string][] {
  const { node, host } = loop;
  // A `catch` or `finally` could see a sum that lacks its other parts.
  if (node.type !== "ForStatement" || !host || loop.guarded || !isCounted(node)) return [];
  const [bodyStart, bodyEnd] = spanOf(node.body);
  const [test, update] = [node.test as Node, node.update as Node];
  if (bodyEnd - spanOf(test)[0] > LONGEST_LOOP) return [];
  if (![test, update, node.body].every((part) => sitesOf(part).every((site) => isCheapAndPlain(site, unit))))
    return [];
  const work = sitesOf(node.body).filter((site) => WORK.test(site.node.type) && site.key !== "callee");
  if (work.length > MOST_WORK || work.filter((site) => isAddedTo(site.node)).length > MOST_SUMS) return [];
  const sums = (node.body.type === "BlockStatement" ? node.body.body : [node.body])
    .map((statement) => (statement.type === "ExpressionStatement" ? statement.expression : statement))
    .filter((expression) => isPrivateSum(expression, loop, unit))
    .filter(canRegroup);
  if (sums.length === 0) return [];

  const { text } = editor;
  const parts = sums.map(() => Array.from({ length: EXTRA_SUMS }, () => editor.temporary(host)));
  const between = `${text.slice(...spanOf(update))}; if (!(${text.slice(...spanOf(test))})) break;`;
  let copies = "";
  for (let copy = 0; copy < EXTRA_SUMS; copy++) {
    let [body, from] = ["", bodyStart];
    sums.forEach(({ left }, i) => {
      const [start, end] = spanOf(left);
      body += `${from < start ? text.slice(from, start) : ""}${parts[i][copy]}`;
      from = end;
    });
    body += text.slice(from, bodyEnd);
    copies += `${node.body.type === "BlockStatement" ? body : `{ ${body} }`} ${between} `;
  }
  // Replacing a character, where inserting would do, maps every line of the copies to the start of the body.
  text.update(bodyStart, bodyStart + 1, `{ ${copies}${unit.source[bodyStart]}`).appendLeft(bodyEnd, " }");
  return sums.map((sum, i) => {
    const total = `${unit.source.slice(...spanOf(sum.left))} += ${parts[i].join(" + ")}`;
    editor.before(loop, `${parts[i].join(" = ")} = ${zero};`);
    editor.after(loop, `${total};`);
    return [sum, total];
  });
}
