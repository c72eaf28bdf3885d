import { posix } from "node:path";
import { type Article, articlesOf, summaryOf, titleOf } from "./articles.ts";
import { type Page, table } from "./markdown.ts";
import type { Outline, Task } from "./task.ts";

/** A page of articles. */
export interface TaskPage {
  readonly entry: string;
  readonly title: string;
  readonly introduction: string;
  readonly path: string;
  readonly articles: readonly Article[];
}

/** A public entry, such as "ieee-core/f32". With one page, that page is at the entry's own path. */
export interface Entry {
  readonly name: string;
  readonly introduction: string;
  readonly path: string;
  readonly pages: readonly TaskPage[];
}

const TYPES: Task = {
  title: "Types",
  introduction: "The TypeScript types that the signatures mention.",
  names: "",
};

const slugOf = (title: string): string =>
  title
    .toLowerCase()
    .replace(/[^a-z\d]+/g, "-")
    .replace(/^-|-$/g, "");

const keysOf = ({ name, owner }: Article): string[] => (owner ? [`${owner}.${name}`, `.${name}`] : [name]);

/** The articles of each task, in its order. Types that no task names go to a last one. */
function sortIntoTasks(entry: string, articles: Article[], tasks: readonly Task[]): [Task, Article[]][] {
  const named = tasks.flatMap((task) => task.names.split(/\s+/).map((name) => ({ name, task })));
  const rankOf = (article: Article): number => {
    const keys = [...keysOf(article), article.owner];
    return keys.map((key) => named.findIndex(({ name }) => name === key)).find((rank) => rank >= 0) ?? -1;
  };
  const unplaced = articles.filter((article) => rankOf(article) < 0);
  const lost = unplaced.filter(
    ({ isType, owner, body }) => !isType && !owner && !body.includes("Re-exports"),
  );
  if (lost.length > 0) {
    const names = lost.map(({ name }) => name).join(", ");
    throw new Error(`No task of ${entry} names ${names}. Add them in apps/docs/scripts/reference/tasks.`);
  }
  const placed = articles.filter((article) => rankOf(article) >= 0).sort((a, b) => rankOf(a) - rankOf(b));
  return [
    ...tasks.map((task): [Task, Article[]] => [task, placed.filter((a) => named[rankOf(a)].task === task)]),
    [TYPES, unplaced],
  ];
}

/** Lays out TypeDoc's pages as the outlines say. Throws if an export has no place, or a name no export. */
export function arrange(typedocPages: ReadonlyMap<string, string>, outlines: readonly Outline[]): Entry[] {
  // By name, so that a main entry comes before its subpaths.
  const sorted = [...typedocPages].sort(([a], [b]) => (a < b ? -1 : 1));
  const entries = sorted.map(([name, markdown]): Entry => {
    const outline = outlines.find(({ entries }) => name in entries);
    if (!outline) throw new Error(`${name} has no outline. Add one in apps/docs/scripts/reference/tasks.`);
    const [introduction, path] = [outline.entries[name], `/reference/api/${name}`];
    const articles = articlesOf(markdown);
    const pages = outline.tasks
      ? sortIntoTasks(name, articles, outline.tasks)
          .filter(([, articles]) => articles.length > 0)
          .map(([task, articles]) => ({
            ...task,
            entry: name,
            path: `${path}/${slugOf(task.title)}`,
            articles,
          }))
      : [{ title: `@ulpwise/${name}`, introduction, entry: name, path, articles: valuesFirst(articles) }];
    return { name, introduction, path, pages };
  });
  for (const outline of outlines) checkNames(outline, entries);
  return entries;
}

function valuesFirst(articles: readonly Article[]): Article[] {
  const types = new Set(articles.filter(({ isType }) => isType).map(({ name }) => name));
  const rankOf = ({ isType, owner }: Article): number => Number(owner ? types.has(owner) : isType);
  return articles.toSorted((a, b) => rankOf(a) - rankOf(b));
}

function checkNames({ entries: wanted, tasks = [] }: Outline, entries: readonly Entry[]): void {
  const pages = entries.filter(({ name }) => name in wanted).flatMap(({ pages }) => pages);
  const known = new Set(pages.flatMap(({ articles }) => articles.flatMap(keysOf)));
  const unknown = tasks.flatMap(({ names }) => names.split(/\s+/)).filter((name) => !known.has(name));
  if (unknown.length > 0) throw new Error(`${Object.keys(wanted)[0]} has no ${unknown.join(", ")}`);
}

/** Sends each of TypeDoc's links to the page that now holds its anchor. */
function relinker(entries: readonly Entry[]): (markdown: string, entry: string) => string {
  const paths = new Map(
    entries.flatMap(({ name, pages }) =>
      pages.flatMap(({ path, articles }) =>
        articles.flatMap(({ anchor, body }) =>
          [anchor, ...Array.from(body.matchAll(/<a id="([^"]+)"/g), ([, id]) => id)].map(
            (id) => [`${name}#${id}`, path] as const,
          ),
        ),
      ),
    ),
  );
  return (markdown, entry) =>
    markdown.replace(/\]\((?:([^()#]+)\.md)?#(api-[^()]+)\)/g, (link, file, anchor) => {
      const path = paths.get(`${file ? posix.relative("/", file) : entry}#${anchor}`);
      return path ? `](${path}#${anchor})` : link;
    });
}

/** The table of contents of an entry with several pages. Its anchors catch links to an export on the entry. */
function contentsOf({ name, introduction, path, pages }: Entry): Page {
  const sections = pages.flatMap((page) => [
    `## [${page.title}](${page.path})`,
    page.introduction,
    table(
      ["Name", "What it is"],
      page.articles.map((article) => [
        `<a id="${article.anchor}"></a>[\`${titleOf(article)}\`](${page.path}#${article.anchor})`,
        summaryOf(article),
      ]),
    ),
  ]);
  return { path, blocks: ["---\nsearch: false\n---", `# @ulpwise/${name}`, introduction, ...sections] };
}

/** Every page of the API reference. */
export function apiPages(entries: readonly Entry[]): Page[] {
  const relink = relinker(entries);
  return entries.flatMap((entry) => {
    const hasContents = entry.pages[0].path !== entry.path;
    const pages = entry.pages.map(({ title, introduction, path, articles }) => ({
      path,
      blocks: [
        `# ${title}`,
        ...(hasContents ? [`<p class="hint">In <code>@ulpwise/${entry.name}</code></p>`] : []),
        introduction,
        ...articles.flatMap((article) => [
          `<a id="${article.anchor}"></a>`,
          `## ${titleOf(article).replaceAll("_", "\\_")}`,
          relink(article.body.trim(), entry.name),
        ]),
      ],
    }));
    return hasContents ? [contentsOf(entry), ...pages] : pages;
  });
}
