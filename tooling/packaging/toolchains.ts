// What users' tools must be able to do with installed packages. `scope` is "@ulpwise", or "ulpwise" for a git install.
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { buildSync } from "esbuild";
import { expect } from "vitest";
import { ROOT } from "../workspace.ts";
import { run } from "./project.ts";

const node = (project, ...args) => run(project, process.execPath, ...args);
const write = (project, file, text) => writeFileSync(join(project, file), text);
const tsc = join(ROOT, "node_modules/typescript/bin/tsc");

/** Loads each specifier by `import` and by `require`; both must give the very same exports. */
export function loadEveryWay(project, specifiers) {
  write(
    project,
    "load.cjs",
    `(async () => {
       for (const name of ${JSON.stringify(specifiers)}) {
         const [required, imported] = [require(name), await import(name)];
         const keys = Object.keys(imported);
         console.log(name, keys.length > 0 && keys.every((key) => required[key] === imported[key]) ? "same" : "differs");
       }
     })();`,
  );
  expect(node(project, "load.cjs")).toBe(specifiers.map((name) => `${name} same\n`).join(""));
}

/** Compiles a strict program that imports each specifier, the libraries' own declarations included. */
function compileStrictly(project, specifiers, scope) {
  const imports = specifiers.map((specifier, i) => `export * as entry${i} from "${specifier}";\n`).join("");
  const uses = `import { INFINITY } from "${scope}/infinitable";
    import plugin from "${scope}/fastmath-rules/rollup";
    export const name: string = plugin().name;
    export const infinity: typeof INFINITY = INFINITY;
    // @ts-expect-error The types are real ones, not any.
    export const wrong: number = INFINITY;\n`;
  write(project, "user.ts", imports + uses);
  write(project, "user.cts", imports + uses);
  write(
    project,
    "user.mts",
    `${imports}${uses}import * as commonJs from "./user.cjs";\nexport const same: typeof INFINITY = commonJs.infinity;`,
  );
  for (const [module, moduleResolution, file] of [
    ["nodenext", "nodenext", "user.mts"],
    ["node16", "node16", "user.mts"],
    ["commonjs", "node10", "user.ts"],
    ["esnext", "bundler", "user.ts"],
  ]) {
    const compilerOptions = {
      strict: true,
      noEmit: true,
      module,
      moduleResolution,
      target: "es2022",
      lib: ["es2022"],
      types: [],
    };
    write(project, "tsconfig.json", JSON.stringify({ compilerOptions, files: [file] }));
    node(project, tsc);
  }
}

const computation = (scope, load) => `
  const { sin, point } = ${load}("${scope}/interval-arith");
  const { IntervalTree } = ${load}("${scope}/interval-tree");
  const { logSumExp } = ${load}("${scope}/logprob");
  const { compile } = ${load}("${scope}/interval-arith/expr");
  const counts = IntervalTree.fromArrays([0, 5], [10, 6]).countMany([5], [7]);
  const computed = [sin(point(1e-20)).lo, counts[0], logSumExp([0, -40]), compile("x^2").evaluate({ x: point(3) }).lo].join(" ");`;
const COMPUTED = "9.999999999999998e-21 2 4.248354255291589e-18 9";

function loadUnderJest(project, specifiers, scope) {
  write(
    project,
    "user.test.js",
    `test.each(${JSON.stringify(specifiers)})("%s", (name) => expect(Object.keys(require(name))).not.toEqual([]));
     test("computes", () => { ${computation(scope, "require")} expect(computed).toBe("${COMPUTED}"); });
     test("transforms", () => {
       const { transform } = require("${scope}/fastmath-rules");
       expect(transform('"use fastmath"; export const f = (x) => Math.pow(+x, 2);').code).not.toContain("pow");
     });`,
  );
  const report = JSON.parse(run(project, join(ROOT, "tooling/node_modules/.bin/jest"), "--json"));
  expect(report.numPassedTests).toBe(specifiers.length + 2);
}

function bundleOneCopy(project, scope) {
  write(
    project,
    "mixed.js",
    `import { IntervalTree } from "${scope}/interval-tree";
     console.log(IntervalTree === require("${scope}/interval-tree").IntervalTree ? "same" : "differs");`,
  );
  for (const platform of ["browser", "node"]) {
    buildSync({
      absWorkingDir: project,
      entryPoints: ["mixed.js"],
      outfile: "bundle.cjs",
      bundle: true,
      platform,
    });
    expect(node(project, "bundle.cjs")).toBe("same\n");
  }
}

/** Uses every entry from Node, TypeScript, Jest and a bundler, computes across packages, and runs the command. */
export function useEverything(project, specifiers, scope) {
  loadEveryWay(project, specifiers);
  compileStrictly(project, specifiers, scope);
  loadUnderJest(project, specifiers, scope);
  bundleOneCopy(project, scope);
  write(project, "compute.mjs", `${computation(scope, "await import")} console.log(computed);`);
  expect(node(project, "compute.mjs")).toBe(`${COMPUTED}\n`);
  const command = join(project, "node_modules/.bin/fastmath");
  expect(JSON.parse(run(project, command, "explain", "x**3", "--json")).steps).not.toEqual([]);
}

/** Computes on another runtime, such as Bun, which must hold one copy too. `command` runs a file there. */
export function useRuntime(project, ...command) {
  write(
    project,
    "runtime.mjs",
    `import { createRequire } from "node:module";
     ${computation("@ulpwise", "await import")}
     const required = createRequire(import.meta.url)("@ulpwise/interval-tree");
     console.log(computed, required.IntervalTree === IntervalTree ? "same" : "differs");`,
  );
  expect(run(project, "npx", "-y", ...command, "runtime.mjs")).toBe(`${COMPUTED} same\n`);
}

/** Each script and declaration file in `dist` has a map, and each source that a map names is there or inside it. */
export function expectMapsWithSources(dist) {
  const mapped = readdirSync(dist).filter((file) => /\.(js|cjs|d\.ts)$/.test(file));
  const named = mapped.flatMap((file) => {
    const path = join(dist, `${file}.map`);
    const { sources, sourcesContent } = JSON.parse(readFileSync(path, "utf8"));
    return sources.map((source, i) => ({
      source,
      isThere: Boolean(sourcesContent?.[i]) || existsSync(join(dirname(path), source)),
    }));
  });
  expect(named.length).toBeGreaterThan(0);
  expect(named.filter(({ isThere }) => !isThere)).toEqual([]);
}
