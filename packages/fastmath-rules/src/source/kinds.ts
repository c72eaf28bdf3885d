import type { Node } from "@babel/types";
import { markBuiltInTypes, readAnnotation } from "./annotations.ts";
import { argumentLinks, returnedAt } from "./calls.ts";
import {
  BIGINT,
  bigintOnly,
  Flows,
  holding,
  inside,
  OTHER,
  propertyOf,
  TEXT,
  type Transfer,
} from "./flows.ts";
import type { DocumentedType } from "./jsdoc.ts";
import type { Names } from "./scopes.ts";
import { isFunction, isTypeWrapper, type Site, sitesOf } from "./sites.ts";

const TEXT_FUNCTIONS =
  "String atob btoa escape unescape encodeURI decodeURI encodeURIComponent decodeURIComponent";
/** No kind says "returns a boolean", so these count as returning text, which is left alone just the same. */
const TESTS =
  "isNaN isFinite isInteger isSafeInteger isArray includes startsWith endsWith has test some every";
const TEXT_METHODS =
  "toString toFixed toPrecision toExponential toLocaleString toISOString join stringify fromCharCode fromCodePoint " +
  "charAt substring substr trim trimStart trimEnd padStart padEnd repeat replace replaceAll toUpperCase toLowerCase split " +
  "toDateString toTimeString toUTCString toLocaleDateString toLocaleTimeString toLocaleUpperCase toLocaleLowerCase";
const BIGINT_METHODS =
  "asIntN asUintN getBigInt64 getBigUint64 bigint readBigInt64BE readBigInt64LE readBigUInt64BE readBigUInt64LE";
/** Members that give a number whatever their object holds. */
const NUMERIC = /^property (length|size|indexOf|lastIndexOf|findIndex|charCodeAt|codePointAt|localeCompare)$/;
const COMPARISON = /^([<>]=?|[=!]==?|in|instanceof)$/;

/** `+` on an object or a boolean may well make text. */
const added: Transfer = (kind) => (kind & (TEXT | OTHER) ? TEXT : 0) | (kind & BIGINT);

function markBuiltIns(flows: Flows): void {
  const markGlobal = (name: string, kind: number): void => {
    flows.mark(`variable ${name}`, kind);
    flows.mark(`property ${name}`, kind & ~OTHER);
  };
  for (const name of TEXT_FUNCTIONS.split(" ")) markGlobal(name, holding(TEXT));
  for (const name of TESTS.split(" ")) flows.mark(`property ${name}`, holding(TEXT) & ~OTHER);
  for (const name of ["Boolean", "isNaN", "isFinite"]) flows.mark(`variable ${name}`, holding(TEXT));
  for (const name of TEXT_METHODS.split(" ")) flows.mark(`property ${name}`, holding(TEXT) & ~OTHER);
  for (const name of BIGINT_METHODS.split(" ")) flows.mark(`property ${name}`, holding(BIGINT) & ~OTHER);
  for (const name of ["BigInt", "BigInt64Array", "BigUint64Array"]) markGlobal(name, holding(BIGINT));
  flows.mark("variable undefined", OTHER);
  markBuiltInTypes(flows);
}

function readOperator(operator: string, operands: readonly Node[], result: Node, flows: Flows): void {
  for (const operand of operands) {
    flows.flow(operand, result, operator === "+" ? added : bigintOnly);
    // Bigints do not mix, so one bigint makes the other operand one too. Text added to one is the exception.
    if (operator !== "+" || operand.type !== "Identifier") flows.flow(result, operand, bigintOnly);
  }
}

/** A variable whose `typeof` is compared with "string" or "bigint" is expected to be one at times. */
function readTypeTest(operands: readonly Node[], flows: Flows): void {
  const tested = operands.find((node) => node.type === "UnaryExpression" && node.operator === "typeof");
  const type = operands.find((node) => node.type === "StringLiteral")?.value;
  if (tested?.type !== "UnaryExpression" || tested.argument.type !== "Identifier") return;
  flows.mark(tested.argument, type === "string" ? TEXT : type === "bigint" ? BIGINT : 0);
}

function store(value: Node | null | undefined, target: Node, flows: Flows): void {
  flows.flow(value, target);
  flows.flow(target, value, bigintOnly);
  if (target.type !== "MemberExpression") return;
  const property = propertyOf(target.property, target.computed);
  if (property) flows.flow(value, property);
  else flows.flow(value, target.object, holding);
}

/** Patterns pass kinds inwards, to the variables that they set. */
function readDeclaration(site: Site, flows: Flows): void {
  const { node, parent, owner } = site;
  if (isFunction(node) || node.type === "TSDeclareFunction" || node.type === "TSDeclareMethod") {
    flows.mark(node, OTHER);
    if ("id" in node) flows.flow(node, node.id);
    if ("key" in node)
      flows.flow(node, propertyOf(node.key, node.computed), node.kind === "get" ? inside : undefined);
  }
  const returned = returnedAt(site);
  if (returned && owner) {
    flows.flow(returned, owner.node, holding);
    flows.flow((owner.node as { returnType?: Node }).returnType, returned, bigintOnly);
  }
  switch (node.type) {
    case "VariableDeclarator":
      flows.flow(parent?.node, node.id);
      store(node.init, node.id, flows);
      return;
    case "AssignmentPattern":
      flows.flow(node, node.left);
      store(node.right, node.left, flows);
      return;
    case "ForInStatement":
      flows.mark(node.left, TEXT);
      return;
    case "ForOfStatement":
      flows.flow(node.right, node.left, inside);
      return;
    case "ArrayPattern":
      for (const element of node.elements) flows.flow(node, element, inside);
      return;
    case "RestElement":
      flows.flow(node, node.argument);
      return;
    case "TSParameterProperty": {
      const name = node.parameter.type === "AssignmentPattern" ? node.parameter.left : node.parameter;
      flows.flow(name, propertyOf(name));
      return;
    }
    case "ObjectProperty":
      if (parent?.node.type !== "ObjectPattern") flows.flow(node.value, propertyOf(node.key, node.computed));
      else if (!NUMERIC.test(propertyOf(node.key, node.computed) ?? "")) {
        flows.flow(propertyOf(node.key, node.computed), node.value);
        flows.flow(parent.node, node.value, inside);
      }
      return;
    case "ClassProperty":
    case "ClassAccessorProperty":
    case "ClassPrivateProperty":
      flows.flow(node.value, propertyOf(node.key, "computed" in node && node.computed));
      return;
  }
}

function listsKeys(callee: Node): boolean {
  if (callee.type !== "MemberExpression" || callee.object.type !== "Identifier") return false;
  const method = propertyOf(callee.property, callee.computed) ?? "";
  return callee.object.name === "Object" && /^property (keys|getOwnPropertyNames)$/.test(method);
}

function readExpression(node: Node, flows: Flows): void {
  if (isTypeWrapper(node)) {
    flows.flow(node, node.expression, bigintOnly);
    flows.flow(node.expression, node);
    return;
  }
  switch (node.type) {
    case "StringLiteral":
    case "TemplateLiteral":
    case "TaggedTemplateExpression":
      flows.mark(node, TEXT);
      return;
    case "BigIntLiteral":
      flows.mark(node, BIGINT);
      return;
    case "ArrayExpression":
      for (const element of node.elements) flows.flow(element, node, holding);
      flows.mark(node, OTHER);
      return;
    case "NewExpression":
      flows.flow(node.callee, node);
      flows.mark(node, OTHER);
      return;
    case "BinaryExpression":
      if (/^[=!]=/.test(node.operator)) readTypeTest([node.left, node.right], flows);
      if (COMPARISON.test(node.operator)) flows.mark(node, OTHER);
      else readOperator(node.operator, [node.left, node.right], node, flows);
      return;
    case "UnaryExpression":
      if (node.operator === "-" || node.operator === "~") readOperator("-", [node.argument], node, flows);
      else flows.mark(node, node.operator === "typeof" ? TEXT : node.operator === "+" ? 0 : OTHER);
      return;
    case "UpdateExpression":
      flows.flow(node.argument, node, bigintOnly);
      return;
    case "AssignmentExpression":
      if (/^(&&|\|\||\?\?)?=$/.test(node.operator)) flows.flow(node.right, node);
      else readOperator(node.operator.slice(0, -1), [node.right], node, flows);
      flows.flow(node.left, node, node.operator === "=" ? bigintOnly : undefined);
      flows.flow(node, node.right, bigintOnly);
      store(node, node.left, flows);
      return;
    case "LogicalExpression":
      flows.flow(node.left, node);
      flows.flow(node.right, node);
      return;
    case "ConditionalExpression":
      for (const branch of [node.consequent, node.alternate]) store(branch, node, flows);
      return;
    case "SequenceExpression":
      flows.flow(node.expressions.at(-1), node);
      return;
    case "SpreadElement":
    case "AwaitExpression":
      flows.flow(node.argument, node, (kind) => kind | inside(kind));
      return;
    case "MemberExpression":
    case "OptionalMemberExpression": {
      const property = propertyOf(node.property, node.computed);
      if (NUMERIC.test(property ?? "")) return;
      flows.flow(property, node);
      flows.flow(node.object, node, inside);
      return;
    }
    case "CallExpression":
    case "OptionalCallExpression":
      flows.flow(node.callee, node, inside);
      if (listsKeys(node.callee)) flows.mark(node, holding(TEXT));
      return;
    default:
      if (/^((Boolean|Null|RegExp)Literal|(Object|Class)Expression|JSX(Element|Fragment))$/.test(node.type))
        flows.mark(node, OTHER);
  }
}

/**
 * Works out what the file says that each value may be, other than a number. It follows forms, annotations, JSDoc,
 * initialisers, assignments and arguments. Properties of one name count as one, which errs
 * towards leaving code alone.
 */
export function inferKinds(
  sites: readonly Site[],
  names: Names,
  documented: readonly DocumentedType[],
): Flows {
  const flows = new Flows(names);
  markBuiltIns(flows);
  for (const site of sites) {
    readAnnotation(site, flows);
    readDeclaration(site, flows);
    readExpression(site.node, flows);
    const { node } = site;
    // In `first + last + "!"`, the first `+` is as likely to join text as the second.
    if (node.type === "BinaryExpression" && node.operator === "+" && !node.left.extra?.parenthesized) {
      if (node.left.type === "BinaryExpression" && node.left.operator === "+") flows.flow(node, node.left);
    }
  }
  for (const { type, of, returned } of documented) {
    for (const site of sitesOf(type)) {
      readAnnotation(site, flows);
      readExpression(site.node, flows);
    }
    flows.flow(type, of, returned ? holding : undefined);
  }
  // Methods of one name count as one, so an object passed to any `add` would otherwise stop them all.
  for (const [from, to] of argumentLinks(sites, names)) flows.flow(from, to, (kind) => kind & ~OTHER);
  return flows;
}
