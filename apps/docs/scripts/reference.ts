// Writes reference/, the part of the site that comes from the packages' READMEs and TSDoc comments.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { packages } from "../../../tooling/workspace.ts";
import { apiPages, arrange } from "./reference/api-pages.ts";
import { navigationOf } from "./reference/navigation.ts";
import { readmePages } from "./reference/readme-pages.ts";
import type { Outline } from "./reference/task.ts";
import { readTypedocPages } from "./reference/typedoc.ts";

const site = join(import.meta.dirname, "..");
function write(path: string, text: string): void {
  mkdirSync(dirname(join(site, path)), { recursive: true });
  writeFileSync(join(site, path), `${text}\n`);
}

const outlines: Outline[] = [];
for (const { name } of packages()) outlines.push(...(await import(`./reference/tasks/${name}.ts`)).outlines);
const entries = arrange(await readTypedocPages(), outlines);

rmSync(join(site, "reference"), { recursive: true, force: true });
for (const { path, blocks } of [...apiPages(entries), ...readmePages(entries)])
  write(`${path}.md`, blocks.join("\n\n"));
write("reference/navigation.json", JSON.stringify(navigationOf(entries)));
