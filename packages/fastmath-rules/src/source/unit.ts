import type { Comment, Node } from "@babel/types";
import type { Application } from "../expression/syntax.ts";
import { findCertainNumbers } from "./certain-numbers.ts";
import { type Flows, isNumberKind } from "./flows.ts";
import { type ForeignKinds, importKinds } from "./foreign-kinds.ts";
import { documentedTypes } from "./jsdoc.ts";
import { inferKinds } from "./kinds.ts";
import { applicationThroughAliases } from "./math-aliases.ts";
import { type Names, resolveNames } from "./scopes.ts";
import { type Site, sitesOf } from "./sites.ts";

/** A parsed file or expression. */
export interface Parsed {
  readonly source: string;
  readonly root: Node;
  readonly comments: readonly Comment[];
  /** Whether a type checker may read the output. */
  readonly typed?: boolean;
  /** Whether it is a component's script, whose top-level variables are the component's state. */
  readonly component?: boolean;
}

/** A file or expression, and what is known of it. */
export interface Unit {
  readonly source: string;
  readonly sites: readonly Site[];
  readonly names: Names;
  readonly kinds: Flows;
  /**
   * Whether it is a file, and not the one expression of `optimize`. There an undeclared name is a property of the
   * global object, not a plain variable, and nobody reads the result before it runs.
   */
  readonly isFile: boolean;
  readonly typed: boolean;
  /** Whether nothing says that `node` is not a number. */
  isNumber(node: Node): boolean;
  /** Whether something says that it is one. */
  isCertainNumber(node: Node): boolean;
  applicationAt(node: Node): Application | undefined;
}

/** Works out what the names and values of `parsed` are. */
export function analyse(parsed: Parsed, foreign?: ForeignKinds): Unit {
  const { source, root, comments, typed, component } = parsed;
  const sites = sitesOf(root, !component);
  const names = resolveNames(sites);
  const isFile = root.type === "Program";
  const documented = isFile ? documentedTypes(sites, comments, source) : [];
  const kinds = inferKinds(sites, names, documented);
  if (foreign) importKinds(foreign, sites, names, kinds);
  return {
    source,
    sites,
    names,
    kinds,
    isFile,
    typed: typed || sites.some(({ node }) => node.type.startsWith("TS")),
    isNumber: (node) => isNumberKind(kinds.kindOf(node)),
    isCertainNumber: findCertainNumbers(sites, names, documented),
    applicationAt: (node) => applicationThroughAliases(node, names),
  };
}
