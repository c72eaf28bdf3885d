import type { Node } from "@babel/types";

/** A node of the syntax tree and where it stands. */
export interface Site {
  readonly node: Node;
  readonly parent?: Site;
  /** The parent's field that holds it. */
  readonly key: string;
  /** The function, class field, static block or file whose run evaluates it. Absent for the root. */
  readonly owner?: Site;
  /** The function or file that can declare temporaries for it. Parameters and class fields have none. */
  readonly host?: Site;
  /** The innermost loop of its owner whose body it is in. */
  readonly loop?: Site;
  /** Whether a `try` of its owner is around it. */
  readonly guarded: boolean;
}

/** Whether `node` has parameters and a body. */
export function isFunction(node: Node): node is Extract<Node, { params: unknown; body: unknown }> {
  return "params" in node && "body" in node;
}

/** Whether `node` only adds types to the expression inside it. */
export function isTypeWrapper(node: Node): node is Extract<Node, { expression: Node }> {
  return /^TS(AsExpression|SatisfiesExpression|NonNullExpression|TypeAssertion)$/.test(node.type);
}

/** Whether a child of a function is evaluated by its calls. Computed keys and decorators are not. */
export function isInsideFunction({ parent, key }: Pick<Site, "parent" | "key">): boolean {
  return parent !== undefined && isFunction(parent.node) && (key === "params" || key === "body");
}

/** The name that `node` ends in: `floor` for both `floor` and `Math.floor`. Empty if it has none. */
export function nameOf(node: Node): string {
  const last =
    node.type === "MemberExpression" || node.type === "OptionalMemberExpression" ? node.property : node;
  if (last.type === "PrivateName") return `#${last.id.name}`;
  return last.type === "Identifier" ? last.name : "";
}

function childOf(parent: Site, key: string, node: Node, fileIsHost: boolean): Site {
  const { type } = parent.node;
  if (type === "Program" || isInsideFunction({ parent, key })) {
    const isHost = type === "Program" ? fileIsHost : key !== "params";
    return { node, parent, key, owner: parent, host: isHost ? parent : undefined, guarded: false };
  }
  if (type === "StaticBlock" || (key === "value" && /^Class.*Property$/.test(type))) {
    return { node, parent, key, owner: parent, guarded: false };
  }
  const loop = key === "body" && /^(For|While|DoWhile)/.test(type) ? parent : parent.loop;
  const guarded = parent.guarded || type === "TryStatement";
  return { node, parent, key, owner: parent.owner, host: parent.host, loop, guarded };
}

function isNode(value: unknown): value is Node {
  return typeof (value as Node | null | undefined)?.type === "string";
}

/** Every node under `root`, parents before children. It does not recurse, so depth is free. */
export function sitesOf(root: Node, fileIsHost = true): Site[] {
  const sites: Site[] = [];
  const stack: Site[] = [{ node: root, key: "", guarded: false }];
  for (let site = stack.pop(); site; site = stack.pop()) {
    sites.push(site);
    const children: Site[] = [];
    for (const [key, value] of Object.entries(site.node)) {
      if (key === "comments" || typeof value !== "object") continue;
      for (const child of Array.isArray(value) ? value : [value])
        if (isNode(child)) children.push(childOf(site, key, child, fileIsHost));
    }
    for (const child of children.reverse()) stack.push(child);
  }
  return sites;
}

/** The index of the first of the ascending `positions` that is at least `position`. */
export function firstFrom(positions: readonly number[], position: number): number {
  let [low, high] = [0, positions.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (positions[middle] < position) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** How many of the ascending `positions` lie inside a span. */
export function countWithin(positions: readonly number[], [start, end]: readonly [number, number]): number {
  return firstFrom(positions, end) - firstFrom(positions, start);
}
