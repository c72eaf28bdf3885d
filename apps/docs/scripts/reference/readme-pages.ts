import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { dependenciesOf, packages, ROOT } from "../../../../tooling/workspace.ts";
import type { Entry } from "./api-pages.ts";
import { type Page, sectionsOf, table } from "./markdown.ts";

/** Where the site shows a file or folder of the repository, if it does. */
export function sitePathOf(file: string): string | undefined {
  if (file === "README.md") return "/guide/";
  const [, name] = /^packages\/([^/]+)(?:\/|\/README\.md)?$/.exec(file) ?? [];
  if (name) return `/reference/${name}`;
  return /^apps\/docs(\/.+)\.md$/.exec(file)?.[1];
}

/** A Markdown file of the repository, with links that work from any page of the site. */
function readForSite(file: string): string {
  return readFileSync(join(ROOT, file), "utf8").replace(
    /(?<!!)\[((?:[^[\]`]|`[^`]*`)+)\]\((?![a-z]+:|\/)([^()#\s]*)(#[^()\s]*)?\)/g,
    (_, text, target, anchor = "") => {
      const path = sitePathOf(target ? posix.join(posix.dirname(file), target) : file);
      return path ? `[${text}](${path}${anchor})` : text;
    },
  );
}

/** The pages in details/ that belong to a package, its general one first. */
export function detailsOf(name: string): string[] {
  return readdirSync(join(ROOT, "apps/docs/details"))
    .filter((file) => file.startsWith(name))
    .sort((a, b) => a.length - b.length)
    .map((file) => `apps/docs/details/${file}`);
}

/** A heading for each package, and under it the matching sections of `files`. */
function gather(heading: RegExp, filesOf: (name: string) => string[]): string[] {
  return packages().flatMap(({ name }) => {
    const bodies = filesOf(name).map((file) => sectionsOf(readForSite(file), heading));
    return bodies.some(Boolean) ? [`## ${name}`, ...bodies.filter(Boolean)] : [];
  });
}

/** Each README as a page, their index, and in parts/ the sections that other pages include. */
export function readmePages(entries: readonly Entry[]): Page[] {
  const names = packages().map(({ name }) => name);
  const readmeOf = (name: string): string => `packages/${name}/README.md`;
  const tarballs = (name: string): string =>
    [name, ...dependenciesOf(name)].map((each) => `\`${each}\``).join(", ");
  const entryTable = (name: string): string =>
    table(
      ["Import from", "For"],
      entries
        .filter((entry) => entry.name.split("/")[0] === name)
        .map((entry) => [`[\`@ulpwise/${entry.name}\`](${entry.path})`, entry.introduction.split(". ")[0]]),
    );
  return [
    ...names.map((name) => ({ path: `/reference/${name}`, blocks: [readForSite(readmeOf(name))] })),
    { path: "/reference/parts/limits", blocks: gather(/limits/i, (name) => [readmeOf(name)]) },
    {
      path: "/reference/parts/stored-formats",
      blocks: gather(/^stored/i, (name) => [readmeOf(name), ...detailsOf(name)]),
    },
    {
      path: "/reference/parts/method",
      blocks: [sectionsOf(readForSite("apps/bench/README.md"), /^Method$/)],
    },
    {
      path: "/reference/parts/dependencies",
      blocks: [
        table(
          ["To use", "Install the tarballs of"],
          names.map((name) => [name, tarballs(name)]),
        ),
      ],
    },
    {
      path: "/reference/index",
      blocks: [
        "# Reference",
        "Each package has an overview, which is its README, and a page for each thing that you can import from it.",
        ...names.flatMap((name) => [`## [${name}](/reference/${name})`, entryTable(name)]),
      ],
    },
  ];
}
