import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const root = join(import.meta.dirname, "../../../..");
const filesIn = (folder) => (existsSync(join(root, folder)) ? readdirSync(join(root, folder)) : []);

/** Every ts block of the READMEs and the manual. */
export function markdownExamples() {
  const pages = [
    "README.md",
    ...filesIn("packages").map((name) => `packages/${name}/README.md`),
    ...["apps/docs", "apps/docs/guide", "apps/docs/details"].flatMap((folder) =>
      filesIn(folder).map((file) => `${folder}/${file}`),
    ),
  ];
  return pages
    .filter((page) => page.endsWith(".md") && existsSync(join(root, page)))
    .flatMap((page) => {
      const text = readFileSync(join(root, page), "utf8");
      return [...text.matchAll(/^```(?:ts|typescript)\b.*\n([\s\S]*?)^```/gm)].map((match) => ({
        place: `${page}:${text.slice(0, match.index).split("\n").length}`,
        code: match[1],
      }));
    });
}
