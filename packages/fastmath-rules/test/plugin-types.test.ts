import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";

const CONFIGS = {
  vite: 'import("vite").UserConfig',
  rollup: 'import("rollup").RollupOptions',
  esbuild: 'import("esbuild").BuildOptions',
  webpack: 'import("webpack").Configuration',
};

function declarationOf(bundler) {
  const source = readFileSync(`src/${bundler}/plugin.ts`, "utf8");
  return ts.transpileDeclaration(source, { fileName: "plugin.ts" }).outputText;
}

// A user has only one bundler, in a version of their own.
test.each(Object.keys(CONFIGS))("the types of the %s plugin import no package", (bundler) =>
  expect(ts.preProcessFile(declarationOf(bundler)).importedFiles.map(({ fileName }) => fileName)).toEqual([
    "../plugin/options.ts",
  ]),
);

test("each bundler's configuration takes its plugin", () => {
  const files = new Map();
  const lines = Object.entries(CONFIGS).map(([bundler, type]) => {
    files.set(resolve(`src/${bundler}/declared.d.ts`), declarationOf(bundler));
    return `import { fastmath as ${bundler} } from "./${bundler}/declared.js"; const ${bundler}Config: ${type} = { plugins: [${bundler}()] };`;
  });
  lines.push(`const wrong: ${CONFIGS.esbuild} = { plugins: [rollup()] };`);
  const main = resolve("src/configs.ts");
  files.set(main, lines.join("\n"));
  const options = { strict: true, module: ts.ModuleKind.NodeNext, lib: ["lib.es2022.d.ts"], types: [] };
  const host = ts.createCompilerHost(options);
  host.fileExists = (path) => files.has(resolve(path)) || ts.sys.fileExists(path);
  host.readFile = (path) => files.get(resolve(path)) ?? ts.sys.readFile(path);
  const program = ts.createProgram([main], options, host);
  const errors = program.getSemanticDiagnostics(program.getSourceFile(main));
  expect(errors.map(({ file, start }) => file.getLineAndCharacterOfPosition(start).line)).toEqual([4]);
}, 60_000);
