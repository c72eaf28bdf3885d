import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { DefaultTheme } from "vitepress";
import { packages, ROOT } from "../../../../tooling/workspace.ts";
import type { Entry } from "./api-pages.ts";
import { detailsOf, sitePathOf } from "./readme-pages.ts";

/** What the site's configuration needs to know of the generated pages. */
export interface Navigation {
  readonly sidebar: DefaultTheme.SidebarItem[];
  /** By entry, the address of each export and member. Of two namesakes it has the first. */
  readonly addresses: Record<string, Record<string, string>>;
}

function detailsItem(file: string): DefaultTheme.SidebarItem {
  const [, text] = /^# (.+)/m.exec(readFileSync(join(ROOT, file), "utf8")) ?? [];
  return {
    text: text.replaceAll("`", "").replace(/^[\w-]+: (.)/, (_, first) => first.toUpperCase()),
    link: sitePathOf(file),
  };
}

function entryItem({ name, path, pages }: Entry): DefaultTheme.SidebarItem {
  const text = name.includes("/") ? name.slice(name.indexOf("/")) : "Main entry";
  if (pages[0].path === path) return { text, link: path };
  return {
    text,
    link: path,
    collapsed: true,
    items: pages.map((page) => ({ text: page.title, link: page.path })),
  };
}

function addressesOf({ pages }: Entry): Record<string, string> {
  const articles = pages.flatMap(({ path, articles }) => articles.map((article) => ({ ...article, path })));
  const exported = articles.filter(({ owner }) => !owner);
  // Members of an interface may be rows of a table, with no article of their own.
  const rows = articles.flatMap(({ path, body }) =>
    Array.from(body.matchAll(/^\| <a id="([^"]+)"><\/a> `(\w+)\??`/gm), ([, anchor, name]) => ({
      name,
      anchor,
      path,
    })),
  );
  const named = [...exported, ...articles, ...rows].reverse();
  return Object.fromEntries(named.map(({ name, anchor, path }) => [name, `${path}#${anchor}`]));
}

export function navigationOf(entries: readonly Entry[]): Navigation {
  const sections = packages().map(({ name }) => ({
    text: name,
    collapsed: true,
    items: [
      { text: "Overview", link: `/reference/${name}` },
      ...entries.filter((entry) => entry.name.split("/")[0] === name).map(entryItem),
      ...detailsOf(name).map(detailsItem),
    ],
  }));
  return {
    sidebar: [{ text: "All packages", link: "/reference/" }, ...sections],
    addresses: Object.fromEntries(entries.map((entry) => [entry.name, addressesOf(entry)])),
  };
}
