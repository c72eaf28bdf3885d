import { parseExpression } from "@babel/parser";
import type { Comment, Node } from "@babel/types";
import { spanOf } from "../expression/syntax.ts";
import type { Holder } from "./flows.ts";
import { isFunction, nameOf, type Site } from "./sites.ts";

/** A type that a JSDoc comment gives to a parameter, a variable, a property, an expression or a named type. */
export interface DocumentedType {
  readonly type: Node;
  readonly of: Holder;
  /** Whether it is the type of what a function returns, and not of the function. */
  readonly returned?: boolean;
}

interface Tag {
  readonly kind: string;
  readonly type: Node;
  readonly name: string;
}

/** JSDoc's type, in TypeScript's syntax. One that cannot be read is taken for text, which is left alone. */
function parseType(text: string, optional: boolean): Node {
  const plain = text
    .replace(/\n\s*\*/g, " ")
    .replace(/\.</g, "<")
    .replace(/\*/g, "any")
    .replace(/^\s*\.\.\.(.*)/s, "($1)[]");
  const bare = plain.replace(/!|=\s*$|\?(?!\s*:)/g, "");
  const orUndefined = optional || bare !== plain.replaceAll("!", "") ? " | undefined" : "";
  try {
    const cast = parseExpression(`0 as ${bare}${orUndefined}`, { plugins: ["typescript"] });
    if (cast.type === "TSAsExpression") return cast.typeAnnotation;
  } catch {
    // Only the words of the type can tell now.
  }
  return { type: /string|bigint/i.test(text) ? "TSStringKeyword" : "TSAnyKeyword" };
}

function tagsOf({ value }: Comment): Tag[] {
  const starts = [...value.matchAll(/@(param|arg|argument|type|returns?|typedef|property|prop)\s*\{/g)];
  return starts.map(({ 0: opening, 1: kind, index }, i) => {
    const rest = value.slice(index + opening.length, starts[i + 1]?.index);
    let end = 0;
    for (let depth = 1; end < rest.length; end++) {
      if (rest[end] === "{") depth++;
      else if (rest[end] === "}" && --depth === 0) break;
    }
    const [, bracket, name = ""] =
      /^\s*(\[)?\s*((?:[\p{ID_Continue}$.]|\[\])+)?/u.exec(rest.slice(end + 1)) ?? [];
    return { kind, name, type: parseType(rest.slice(0, end), bracket !== undefined) };
  });
}

/** What a comment before `node` describes: the declaration in an export, the assignment in a statement. */
function subjectOf(node: Node): Node {
  if ("declaration" in node && node.declaration) return subjectOf(node.declaration);
  if (node.type === "VariableDeclaration") return node.declarations[0];
  return node.type === "ExpressionStatement" ? node.expression : node;
}

function functionOf(subject: Node): Node | undefined {
  const { init, right, value } = subject as { init?: Node; right?: Node; value?: Node };
  return [subject, init, right, value].find((node) => node?.type && isFunction(node));
}

function targetOf(subject: Node): Holder {
  if (subject.type === "VariableDeclarator") return subject.id;
  if ("key" in subject) return `property ${nameOf(subject.key)}`;
  const target = subject.type === "AssignmentExpression" ? subject.left : subject;
  return target.type === "MemberExpression" && !target.computed ? `property ${nameOf(target)}` : target;
}

function typesIn(tags: readonly Tag[], subject: Node | undefined): DocumentedType[] {
  const callable = subject && functionOf(subject);
  const parameters = callable && isFunction(callable) ? callable.params : [];
  const variableOf = (node: Node): Node =>
    node.type === "AssignmentPattern" ? node.left : node.type === "RestElement" ? node.argument : node;
  let position = 0;
  return tags.flatMap(({ kind, type, name }): DocumentedType[] => {
    if (kind === "typedef") return [{ type, of: `type ${name}` }];
    if (kind === "type") return subject ? [{ type, of: targetOf(subject) }] : [];
    if (kind.startsWith("return")) return callable ? [{ type, of: callable, returned: true }] : [];
    if (kind.startsWith("prop") || name.includes("."))
      return [{ type, of: `property ${name.split(".").at(-1)}` }];
    // A destructured parameter has no name, so only its position tells.
    const unnamed = parameters
      .slice(position, ++position)
      .map(variableOf)
      .filter((node) => !nameOf(node));
    const parameter = parameters.map(variableOf).find((node) => nameOf(node) === name) ?? unnamed[0];
    return parameter ? [{ type, of: parameter }] : [];
  });
}

/** The types in the JSDoc comments of a file. */
export function documentedTypes(
  sites: readonly Site[],
  comments: readonly Comment[],
  source: string,
): DocumentedType[] {
  const outermostAt = new Map<unknown, Node>();
  // A cast, as in `/** @type {string} */ (x) + 1`, is about what stands in the parentheses.
  for (const { node } of sites) outermostAt.set(node.extra?.parenStart, node);
  for (const { node, parent } of sites)
    if (parent && !outermostAt.has(node.start)) outermostAt.set(node.start, node);
  const gap = /\s*(\/\/.*\s*)*/y;
  return comments.flatMap((comment) => {
    if (comment.type !== "CommentBlock" || !comment.value.startsWith("*")) return [];
    gap.lastIndex = spanOf(comment)[1];
    gap.test(source);
    const next = outermostAt.get(gap.lastIndex);
    return typesIn(tagsOf(comment), next && subjectOf(next));
  });
}
