import type { Comment, Node } from "@babel/types";
import type MagicString from "magic-string";
import { spanOf } from "../expression/syntax.ts";
import { directivesOf } from "./directives.ts";
import { firstFrom, isFunction, type Site } from "./sites.ts";

/** What a function, file or loop needs around it. */
interface Surroundings {
  readonly temporaries: string[];
  readonly hoisted: Map<string, string>;
  readonly before: string[];
  readonly after: string[];
}

/** A name that no identifier of the file starts with. */
function unusedPrefix(sites: readonly Site[]): string {
  let underscores = 0;
  for (const { node } of sites) {
    const name = node.type === "Identifier" || node.type === "JSXIdentifier" ? node.name : "";
    underscores = Math.max(underscores, /^(_+)fm/.exec(name)?.[1].length ?? 0);
  }
  return `${"_".repeat(underscores + 1)}fm`;
}

/**
 * Edits a source in place. Expressions are edited from the outside in, and `finish` then wraps functions and
 * loops from the inside out, so that text added at one position nests properly.
 */
export class Editor {
  readonly text: MagicString;
  readonly #comments: readonly Comment[];
  readonly #commentStarts: number[];
  readonly #prefix: string;
  readonly #surroundings = new Map<Site, Surroundings>();
  #temporaries = 0;

  constructor(text: MagicString, sites: readonly Site[], comments: readonly Comment[]) {
    this.text = text;
    this.#comments = comments;
    this.#commentStarts = comments.map((comment) => spanOf(comment)[0]);
    this.#prefix = unusedPrefix(sites);
  }

  /** The comments between two positions, each followed by what must separate it from code. */
  commentsIn(start: number, end: number): string {
    return this.#comments
      .slice(firstFrom(this.#commentStarts, start), firstFrom(this.#commentStarts, end))
      .map((comment) => commentText(comment))
      .join("");
  }

  /** A new variable of `host`. Each call of a function has its own, so recursion and `await` cannot disturb it. */
  temporary(host: Site): string {
    const name = `${this.#prefix}${this.#temporaries++}`;
    this.#around(host).temporaries.push(name);
    return name;
  }

  /** A temporary that holds `code`, computed once before `loop`. */
  hoist(loop: Site, host: Site, code: string): string {
    const { hoisted } = this.#around(loop);
    if (!hoisted.has(code)) {
      hoisted.set(code, this.temporary(host));
      this.before(loop, `${hoisted.get(code)} = ${code};`);
    }
    return hoisted.get(code) as string;
  }

  /** An expression for `code` that computes it only the first time in each run of `loop`, unless it is 0 or NaN. */
  atFirstUse(loop: Site, host: Site, code: string): string {
    const name = this.temporary(host);
    this.before(loop, `${name} = 0;`);
    return `(${name} || (${name} = ${code}))`;
  }

  /** Runs `statement` before `loop` starts. */
  before(loop: Site, statement: string): void {
    this.#around(loop).before.push(statement);
  }

  /** Runs `statement` when `loop` has ended. */
  after(loop: Site, statement: string): void {
    this.#around(loop).after.push(statement);
  }

  finish(): void {
    const startOf = (site: Site): number => (site.parent ? spanOf(site.node)[0] : -1);
    for (const [site, added] of [...this.#surroundings].sort(([a], [b]) => startOf(b) - startOf(a))) {
      if (added.temporaries.length > 0) this.#declare(site.node, `var ${added.temporaries.join(", ")};`);
      else this.#wrapLoop(site, added);
    }
  }

  #around(site: Site): Surroundings {
    const found = this.#surroundings.get(site) ?? {
      temporaries: [],
      hoisted: new Map(),
      before: [],
      after: [],
    };
    this.#surroundings.set(site, found);
    return found;
  }

  #declare(host: Node, declaration: string): void {
    const last = directivesOf(host).at(-1);
    const body = isFunction(host) ? host.body : host;
    if (last) {
      const end = spanOf(last)[1];
      this.text.appendLeft(end, `${this.text.original[end - 1] === ";" ? "" : ";"} ${declaration}`);
    } else if (body.type === "BlockStatement") this.text.appendLeft(spanOf(body)[0] + 1, ` ${declaration}`);
    else {
      const start = (body.extra?.parenStart as number | undefined) ?? spanOf(body)[0];
      this.text.prependRight(start, `{ ${declaration} return `).appendLeft(spanOf(host)[1], "; }");
    }
  }

  #wrapLoop(loop: Site, { before, after }: Surroundings): void {
    let statement = loop;
    while (statement.parent?.node.type === "LabeledStatement") statement = statement.parent;
    const inList = /^(BlockStatement|Program|SwitchCase)$/.test(statement.parent?.node.type ?? "");
    const [start, end] = spanOf(statement.node);
    this.text.prependRight(start, `${inList ? "" : "{ "}${before.map((line) => `${line} `).join("")}`);
    this.text.appendLeft(end, `${after.map((line) => ` ${line}`).join("")}${inList ? "" : " }"}`);
  }
}

/** A comment, followed by what must separate it from code. */
export function commentText({ type, value }: Pick<Comment, "type" | "value">): string {
  return type === "CommentLine" ? `//${value}\n` : `/*${value}*/ `;
}
