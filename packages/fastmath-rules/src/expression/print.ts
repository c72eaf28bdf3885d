import type { Expr } from "./graph.ts";

const [CHOICE, EITHER, BOTH, ORDER, SUM, PRODUCT, POWER, UNARY, ATOM] = [1, 2, 3, 4, 5, 6, 7, 8, 9];
const PRECEDENCE: Record<string, number> = {
  "?:": CHOICE,
  "||": EITHER,
  "&&": BOTH,
  "<": ORDER,
  "<=": ORDER,
  ">": ORDER,
  ">=": ORDER,
  "===": ORDER,
  "!==": ORDER,
  "+": SUM,
  "-": SUM,
  "*": PRODUCT,
  "/": PRODUCT,
  "%": PRODUCT,
  "**": POWER,
  neg: UNARY,
  "!": UNARY,
};

/** Text, or an operand with effects, whose own source stays where it is. */
export type Piece = string | Expr;

function isNegativeLiteral(node: Expr): boolean {
  return node.op === "constant" && node.text.startsWith("-");
}

/** `root` as JavaScript, with the parentheses that keep its grouping. `nameOf` can stand a name in for a node. */
export function printPieces(root: Expr, nameOf: (node: Expr) => string | undefined): Piece[] {
  const pieces: Piece[] = [];
  const stack: (string | [Expr, number])[] = [[root, CHOICE]];
  for (let item = stack.pop(); item !== undefined; item = stack.pop()) {
    if (typeof item === "string") {
      pieces.push(item);
      continue;
    }
    const [node, least] = item;
    const name = nameOf(node);
    if (name !== undefined) {
      pieces.push(name);
      continue;
    }
    const level = isNegativeLiteral(node) ? UNARY : (PRECEDENCE[node.op] ?? ATOM);
    const [left, right] = node.args;
    if (level < least) stack.push(")", [node, CHOICE], "(");
    else if (node.args.length === 0) pieces.push(node.effects > 0 ? node : node.text);
    else if (node.op === "neg") stack.push([left, ATOM], "-");
    else if (node.op === "!") stack.push([left, ATOM], "!");
    else if (node.op === "?:")
      stack.push([node.args[2], CHOICE], " : ", [right, EITHER], " ? ", [left, EITHER]);
    else if (node.op === "**") stack.push([right, POWER], " ** ", [left, ATOM]);
    else if (node.op === "+" && isNegativeLiteral(right))
      stack.push(` - ${right.text.slice(1)}`, [left, SUM]);
    else if (level < ATOM) stack.push([right, level + 1], ` ${node.op} `, [left, level]);
    else {
      stack.push(")");
      for (let i = node.args.length - 1; i >= 0; i--) stack.push([node.args[i], CHOICE], i > 0 ? ", " : "(");
      stack.push(`Math.${node.op}`);
    }
  }
  return pieces;
}

/** `root` as JavaScript text. */
export function print(root: Expr, nameOf: (node: Expr) => string | undefined = () => undefined): string {
  return printPieces(root, nameOf)
    .map((piece) => (typeof piece === "string" ? piece : piece.text))
    .join("");
}

const LARGEST_DESCRIBED = 400;

/** `root` for a reader. Parts of a huge expression become `…`, so that a list of steps stays linear in size. */
export function describe(root: Expr): string {
  if (root.size <= LARGEST_DESCRIBED) return print(root);
  return print(root, (node) => (node !== root && node.size > 16 ? "…" : undefined));
}
