/** What the reference says of one export, or of one member of a class or an interface. */
export interface Article {
  readonly name: string;
  /** The class or interface that it is a member of. */
  readonly owner?: string;
  readonly isType: boolean;
  /** The anchor that TypeDoc's links use. */
  readonly anchor: string;
  /** Markdown, without a heading. */
  body: string;
}

// TypeDoc's levels: 2 is a kind of export, 3 an export, 4 a part of it, and 5 a member.
const HEADING = /^(?:<a id="([^"]+)"><\/a>\n\n)?(#{2,5}) (.+)\n/gm;
const LISTS_OF_MEMBERS = ["Accessors", "Constructors", "Methods"];
const TYPE_KINDS = ["Interfaces", "Type Aliases"];

/** Cuts TypeDoc's page for one entry into articles, each member following its owner. */
export function articlesOf(page: string): Article[] {
  const headings = [...page.matchAll(HEADING)];
  const articles: Article[] = [];
  let isType = false;
  let owner: Article | undefined;
  for (const [i, { 0: heading, 1: anchor, 2: level, 3: title, index }] of headings.entries()) {
    const body = page.slice(index + heading.length, headings[i + 1]?.index).replace(/^\*\*\*$/gm, "");
    const name = title.replace(/\\|\(\)|\?/g, "");
    if (level === "##") {
      isType = TYPE_KINDS.includes(title);
    } else if (level === "###") {
      owner = { name, isType, anchor, body };
      articles.push(owner);
    } else if (owner && level === "#####" && anchor) {
      articles.push({ name, owner: owner.name, isType: false, anchor, body });
    } else if (owner && !LISTS_OF_MEMBERS.includes(title) && title !== "Type Parameters") {
      owner.body += `\n**${title}**\n${body}`;
    }
  }
  return articles;
}

/** The name as a reader would write it: `sum`, `IntervalTree.search` or `new LogSum`. */
export function titleOf({ name, owner }: Article): string {
  if (!owner) return name;
  if (name === "Constructor") return `new ${owner}`;
  return name === "[iterator]" ? `for (… of ${owner})` : `${owner}.${name}`;
}

/** The first sentence, without links, for an overview. */
export function summaryOf({ body }: Article): string {
  const [paragraph] = body
    .replace(/^```[\s\S]*?^```/gm, "")
    .trim()
    .split("\n\n");
  const plain = paragraph.replace(/\s+/g, " ").replace(/\[([^[\]]+)\]\([^()]+\)/g, "$1");
  return /^[|*]/.test(plain) ? "" : plain.replace(/(?<=\.) .*/, "").replace(/(?<!\\)\|/g, "\\|");
}
