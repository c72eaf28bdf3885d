import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { test } from "vitest";
import { packages, ROOT } from "../workspace.ts";
import { newProject, run } from "./project.ts";
import { expectMapsWithSources, useEverything } from "./toolchains.ts";

test("the last commit installs from a git URL, with the packages as subpaths of `ulpwise`", () => {
  const project = newProject();
  const commit = run(ROOT, "git", "rev-parse", "HEAD").trim();
  run(project, "npm", "install", "--no-audit", "--no-fund", `git+${pathToFileURL(ROOT)}#${commit}`);
  const specifiers = packages().flatMap((item) =>
    item.specifiers.map((specifier) => specifier.slice("@".length)),
  );
  useEverything(project, specifiers, "ulpwise");
  for (const { name } of packages()) expectMapsWithSources(join(project, "node_modules/ulpwise/dist", name));
});
