import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { runInNewContext } from "node:vm";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import * as esbuild from "esbuild";
import { rollup } from "rollup";
import * as vite from "vite";
import { describe, expect, test } from "vitest";
// The plugin names its loader by the built file.
import forWebpack from "../dist/webpack.js";
import forEsbuild from "../src/esbuild/index.ts";
import forRollup from "../src/rollup/index.ts";
import forVite from "../src/vite/index.ts";
import { project, resultOf, runWebpack } from "./support/bundlers.ts";

const root = project({
  "main.js": `import { cube } from "./cube.js";\nimport { theirs } from "./node_modules/theirs/index.js";\nglobalThis.result = [cube, theirs, (p) => p ** 5];`,
  "cube.js": `"use fastmath"\nexport function cube(x) {\n  return x **\n 3 + marker();\n}`,
  "node_modules/theirs/index.js": `export function theirs(t) { "use fastmath"; return t ** 7; }`,
  "typed.ts": `globalThis.result = (x: number, s: string) => { "use fastmath"; return [x ** 3, s + 0]; };`,
  "bad.js": `\n"use fastmath: quick";`,
  "stray.js": `import "./cube.js";\n"use fastmath";\nglobalThis.result = 1;`,
  "query.js": `import { cube } from "./cube.js?v=1";\nglobalThis.result = cube;`,
  "jsx.js": `"use fastmath"; const h = (_, { a }) => a; globalThis.result = (x) => <p a={x ** 3} />;`,
  "text.js": `import text from "./cube.js" with { type: "text" };\nglobalThis.result = text;`,
  "notes.md": 'Start with "use fastmath".',
  "asset.js": `globalThis.result = () => new URL("./cube.js", import.meta.url);`,
});
const cubeSource = readFileSync(join(root, "cube.js"), "utf8");

const BUNDLERS = {
  async rollup(input, options?) {
    const warnings = [];
    const withQueries = {
      resolveId: (id) => (id.includes("?") ? join(root, id) : null),
      load: (id) => readFileSync(id.split("?")[0], "utf8"),
    };
    const plugins = [withQueries, forRollup(options)];
    const bundle = await rollup({ input, plugins, onwarn: ({ message }) => warnings.push(message) });
    const [{ code, map }] = (await bundle.generate({ format: "iife", sourcemap: true })).output;
    return { code, map, warnings };
  },
  async vite(entry, options?) {
    const warnings = [];
    const build = {
      lib: { entry, formats: ["iife"], name: "app" },
      rollupOptions: { onwarn: ({ message }) => warnings.push(message) },
      write: false,
      minify: false,
      sourcemap: true,
    };
    const plugins = [forVite(options)];
    const [{ output }] = await vite.build({ root, configFile: false, logLevel: "silent", plugins, build });
    return { code: output[0].code, map: output[0].map, warnings };
  },
  async esbuild(entry, options?, settings?) {
    const { outputFiles, warnings } = await esbuild.build({
      entryPoints: [entry],
      bundle: true,
      write: false,
      sourcemap: true,
      outdir: join(root, "out"),
      logLevel: "silent",
      plugins: [forEsbuild(options)],
      ...settings,
    });
    const [map, code] = outputFiles.map(({ text }) => text);
    const describe = ({ text, location }) =>
      `${location.file}:${location.line}:${location.column + 1}: ${text}`;
    return { code, map, warnings: warnings.map(describe) };
  },
  async webpack(entry, options?, settings?) {
    const built = await runWebpack(root, {
      entry,
      devtool: "source-map",
      plugins: [forWebpack(options)],
      ...settings,
    });
    return { ...built, map: built.read("main.js.map") };
  },
};

describe.each(Object.entries(BUNDLERS))("%s", (_, bundle) => {
  test("rewrites what opted in, with a map to the source", async () => {
    const { code, map, warnings } = await bundle(join(root, "main.js"));
    expect(warnings).toEqual([]);
    const [cube, theirs, plain] = resultOf(code);
    expect(cube(2)).toBe(9);
    expect(String(cube)).toContain("x * x * x");
    expect(`${theirs} ${plain}`).toMatch(/t \*\* 7.*p \*\* 5/s);
    expect(code.match(/use fastmath/g) ?? []).toEqual(String(theirs).match(/use fastmath/g) ?? []);
    const lines = code.slice(0, code.indexOf("marker")).split("\n");
    const origin = originalPositionFor(new TraceMap(map), {
      line: lines.length,
      column: lines.at(-1).length,
    });
    expect(origin).toMatchObject({ source: expect.stringMatching(/cube\.js$/), line: 4, column: 5 });
  });

  test("takes include and exclude", async () => {
    const [cube, theirs] = resultOf(
      (await bundle(join(root, "main.js"), { include: /theirs/, exclude: [] })).code,
    );
    expect([cube, theirs].map((f) => String(f).includes("**"))).toEqual([true, false]);
  });

  test("matches a glob against a path that has a query", async () =>
    expect((await bundle(join(root, "query.js"), { include: "**/*.js" })).code).toContain("x * x * x"));

  test("warns of a directive that has no effect", async () =>
    expect((await bundle(join(root, "stray.js"))).warnings).toContainEqual(
      expect.stringMatching(/stray\.js:2:1: "use fastmath" has no effect/),
    ));

  test("fails the build on an unknown family", () =>
    expect(bundle(join(root, "bad.js"))).rejects.toThrow(/bad\.js:2:\d: .*unknown family "quick"/));
});

test.each(["vite", "esbuild"])("%s sees TypeScript's annotations", async (name) => {
  const f = resultOf((await BUNDLERS[name](join(root, "typed.ts"))).code);
  expect(String(f)).toContain("x * x * x");
  expect([...f(2, "a")]).toEqual([8, "a0"]);
});

test.each([
  ["rollup", (error) => error.loc],
  ["vite", (error) => error.loc],
  ["esbuild", (error) => error.errors[0].location],
])("%s gets the place of an error as data", async (name, placeOf) =>
  expect(await BUNDLERS[name](join(root, "bad.js")).catch(placeOf)).toMatchObject({
    file: expect.stringMatching(/bad\.js$/),
    line: 2,
    column: 0,
  }),
);

describe("esbuild keeps its own way of loading", () => {
  const build = async (name, settings) =>
    resultOf((await BUNDLERS.esbuild(join(root, name), {}, settings)).code);

  test("JSX in a .js file", async () => {
    const f = await build("jsx.js", { loader: { ".js": "jsx" }, jsxFactory: "h" });
    expect([f(2), String(f).includes("**")]).toEqual([8, false]);
  });

  test("a source from stdin", async () => {
    const f = await build("", {
      entryPoints: [],
      stdin: { contents: `${cubeSource} globalThis.result = cube` },
    });
    expect([f(2), String(f).includes("**")]).toEqual([9, false]);
  });

  test("a script as text", async () => expect(await build("text.js")).toBe(cubeSource));

  test("a file that a later plugin loads", async () => {
    const setup = (build) => build.onLoad({ filter: /stray/ }, () => ({ contents: "globalThis.result = 2" }));
    expect(await build("stray.js", { plugins: [forEsbuild(), { name: "later", setup }] })).toBe(2);
  });
});

describe("webpack", () => {
  test("copies an asset as it is", async () => {
    const { assets, read } = await BUNDLERS.webpack(join(root, "asset.js"));
    expect(read(assets.find(({ name }) => !name.startsWith("main")).name)).toBe(cubeSource);
  });

  test("takes the loader without the plugin", async () => {
    const module = {
      rules: [{ test: /\.[jt]s$/, enforce: "pre", loader: resolve("dist/webpack-loader.js") }],
    };
    const { code } = await BUNDLERS.webpack(join(root, "query.js"), {}, { module, plugins: [] });
    expect(code).toContain("x * x * x");
  });

  test("imports a script as text", async () =>
    expect(resultOf((await BUNDLERS.webpack(join(root, "text.js"))).code)).toBe(cubeSource));

  test("does not take from its disk cache what other rules made", async () => {
    const cache = { type: "filesystem", cacheDirectory: join(root, "cache") };
    const isRewritten = async (options) =>
      (await BUNDLERS.webpack(join(root, "query.js"), options, { cache })).code.includes("x * x * x");
    expect([await isRewritten({}), await isRewritten({ rules: [] }), await isRewritten({})]).toEqual([
      true,
      false,
      true,
    ]);
  });
});

test("text that a broad include selects gets a warning, and the build goes on", async () => {
  const warnings = [];
  const asText = { transform: (text) => `export default ${JSON.stringify(text)}` };
  const plugins = [forRollup({ include: "**/*" }), asText];
  await rollup({ input: join(root, "notes.md"), plugins, onwarn: ({ message }) => warnings.push(message) });
  expect(warnings).toEqual([expect.stringMatching(/notes\.md:1:\d+: "use fastmath" has no effect/)]);
});

test("a misspelt option is refused", () =>
  expect(() => forRollup({ includes: [] })).toThrow(/unknown option "includes"/));

test("the main entry runs without Node", async () => {
  const { outputFiles } = await esbuild.build({
    entryPoints: ["src/index.ts"],
    bundle: true,
    write: false,
    platform: "browser",
    globalName: "fastmath",
  });
  const calls = `[fastmath.optimize("x ** 3").code, fastmath.errorBound("x + 1", { x: [1, 2] }).absolute, fastmath.transform('"use fastmath"; f(2 * 3)').code]`;
  const results = runInNewContext(`${outputFiles[0].text}; ${calls}`, { TextDecoder });
  expect([...results]).toEqual(["x * x * x", 2 ** -52, '"use fastmath"; f(6)']);
});
