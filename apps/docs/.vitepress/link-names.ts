import type { MarkdownRenderer } from "vitepress";
import type { Navigation } from "../scripts/reference/navigation.ts";

/** In the tables of a package's overview, guide and details, links each name to its place in the reference. */
export function linkNames(markdown: MarkdownRenderer, addresses: Navigation["addresses"]): void {
  function addressOf(code: string, entries: readonly string[]): string | undefined {
    const [, subpath] = /^(?:…|@ulpwise\/[\w-]+)?(\/\w+)$/.exec(code) ?? [];
    if (subpath)
      return entries.includes(entries[0] + subpath) ? `/reference/api/${entries[0]}${subpath}` : undefined;
    // `sum`, `sum(values)`, `tree.search(start, end)` or `new LogSum()`.
    const [, name] = /^(?:new |\w*\.)?(\w+)(?:\(.*\))?$/.exec(code) ?? [];
    const entry = entries.find((entry) => Object.hasOwn(addresses[entry], name));
    return entry && addresses[entry][name];
  }

  markdown.core.ruler.push("link-names", ({ tokens, env, Token }) => {
    const [, page = ""] = /^(?:reference|guide|details)\/([\w-]+)\.md$/.exec(env.relativePath ?? "") ?? [];
    const entries = Object.keys(addresses).filter((entry) => page.startsWith(entry.split("/")[0]));
    entries.sort((a, b) => Number(a.includes("/")) - Number(b.includes("/")));
    for (const [i, cell] of tokens.entries()) {
      if (tokens[i - 1]?.type !== "td_open" || !cell.children) continue;
      if (cell.children.some(({ type }) => type === "link_open")) continue;
      cell.children = cell.children.flatMap((token) => {
        const address = token.type === "code_inline" && addressOf(token.content, entries);
        if (!address) return [token];
        const link = new Token("link_open", "a", 1);
        link.attrSet("href", address);
        return [link, token, new Token("link_close", "a", -1)];
      });
    }
  });
}
