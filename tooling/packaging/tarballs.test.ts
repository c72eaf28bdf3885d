import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { packages, ROOT } from "../workspace.ts";
import { newFolder, newProject, pnpm, run } from "./project.ts";
import { expectMapsWithSources, loadEveryWay, useEverything, useRuntime } from "./toolchains.ts";

const all = packages();
const specifiers = all.flatMap((item) => item.specifiers);
const packed = newFolder();
const tarballOf = ({ name, manifest }) => join(packed, `ulpwise-${name}-${manifest.version}.tgz`);
const tool = (name) => join(ROOT, "tooling/node_modules/.bin", name);

function withDependencies(item) {
  const direct = all.filter(({ manifest }) => item.manifest.dependencies?.[manifest.name]);
  return [...new Set([item, ...direct.flatMap(withDependencies)])];
}

function installWithNpm(items) {
  const project = newProject();
  run(project, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", ...items.map(tarballOf));
  return project;
}

beforeAll(() => {
  pnpm(ROOT, "--filter=./packages/*", "pack", "--pack-destination", packed);
});

describe.each(all)("$name", (item) => {
  test("passes publint and are-the-types-wrong", () => {
    run(ROOT, tool("publint"), "run", tarballOf(item), "--strict");
    run(ROOT, tool("attw"), tarballOf(item), "--no-definitely-typed");
  });

  test("works with only its declared dependencies, and ships its README, licence and maps", () => {
    const project = installWithNpm(withDependencies(item));
    loadEveryWay(project, item.specifiers);
    const shipped = readdirSync(join(project, "node_modules", item.manifest.name));
    expect(shipped).toEqual(expect.arrayContaining(["README.md", "LICENSE"]));
    expectMapsWithSources(join(project, "node_modules", item.manifest.name, "dist"));
  });
});

describe("all nine, installed with npm", () => {
  let project: string;
  beforeAll(() => {
    project = installWithNpm(all);
  });

  test("work with Node, TypeScript, Jest and a bundler", () =>
    useEverything(project, specifiers, "@ulpwise"));
  test("work on Bun", () => useRuntime(project, "bun@1.5.0", "--bun"));
  test("work on Deno", () => useRuntime(project, "deno@2.9.6", "run", "--allow-read"));

  test("lead from a stack trace to the line of the source", () => {
    const program = `import("@ulpwise/infinitable").then(({ fromNumber }) => fromNumber(NaN)).catch((e) => console.log(e.stack))`;
    const stack = run(project, process.execPath, "--enable-source-maps", "-e", program);
    const [, file, line] = /at fromNumber \((.+\.ts):(\d+):/.exec(stack);
    expect(readFileSync(file, "utf8").split("\n")[line - 1]).toContain("throw");
  });
});

test("all nine work when installed with pnpm, with nothing hoisted", () => {
  const dependencies = Object.fromEntries(all.map((item) => [item.manifest.name, `file:${tarballOf(item)}`]));
  const project = newProject({ dependencies });
  writeFileSync(
    join(project, "pnpm-workspace.yaml"),
    JSON.stringify({ overrides: dependencies, hoist: false }),
  );
  pnpm(project, "install", "--no-frozen-lockfile", "--prefer-offline");
  useEverything(project, specifiers, "@ulpwise");
});
