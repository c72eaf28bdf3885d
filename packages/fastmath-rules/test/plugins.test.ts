import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { runInNewContext } from "node:vm";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import * as esbuild from "esbuild";
import { rollup } from "rollup";
import * as vite from "vite";
import { afterAll, describe, expect, test } from "vitest";
import webpack from "webpack";
// The plugin names its loader by the built file.
import forWebpack from "../dist/webpack.js";
import forEsbuild from "../src/esbuild/index.ts";
import forRollup from "../src/rollup/index.ts";
import forVite from "../src/vite/index.ts";

const root = realpathSync(mkdtempSync(join(tmpdir(), "fastmath-")));
afterAll(() => rmSync(root, { recursive: true }));

const FILES = {
  "main.js": `import { cube } from "./cube.js";\nimport { theirs } from "./node_modules/theirs/index.js";\nglobalThis.result = [cube, theirs, (p) => p ** 5];`,
  "cube.js": `"use fastmath"\nexport function cube(x) {\n  return x **\n 3 + marker();\n}`,
  "node_modules/theirs/index.js": `export function theirs(t) { "use fastmath"; return t ** 7; }`,
  "typed.ts": `globalThis.result = (x: number, s: string) => { "use fastmath"; return [x ** 3, s + 0]; };`,
  "bad.js": `\n"use fastmath: quick";`,
};
for (const [name, text] of Object.entries(FILES)) {
  mkdirSync(dirname(join(root, name)), { recursive: true });
  writeFileSync(join(root, name), text);
}

const BUNDLERS = {
  async rollup(input, options?) {
    const bundle = await rollup({
      input,
      plugins: [forRollup(options)],
      onwarn: (warning) => expect(options, warning.message).toBeDefined(),
    });
    return (await bundle.generate({ format: "iife", sourcemap: true })).output[0];
  },
  async vite(entry, options?) {
    const build = {
      lib: { entry, formats: ["iife"], name: "app" },
      write: false,
      minify: false,
      sourcemap: true,
    };
    const [{ output }] = await vite.build({
      root,
      configFile: false,
      logLevel: "silent",
      plugins: [forVite(options)],
      build,
    });
    return output[0];
  },
  async esbuild(entry, options?) {
    const settings = {
      bundle: true,
      write: false,
      sourcemap: true,
      outdir: join(root, "out"),
      logLevel: "silent",
    };
    const [map, code] = (
      await esbuild.build({ ...settings, entryPoints: [entry], plugins: [forEsbuild(options)] })
    ).outputFiles;
    return { code: code.text, map: map.text };
  },
  async webpack(entry, options?) {
    const path = join(root, "out");
    const settings = {
      mode: "none",
      context: root,
      entry,
      devtool: "source-map",
      output: { path },
      plugins: [forWebpack(options)],
    };
    const stats = await new Promise((resolve, reject) =>
      webpack(settings, (error, done) => (error ? reject(error) : resolve(done))),
    );
    if (stats.hasErrors()) throw new Error(stats.toString("errors-only"));
    return {
      code: readFileSync(join(path, "main.js"), "utf8"),
      map: readFileSync(join(path, "main.js.map"), "utf8"),
    };
  },
};

function resultOf(code) {
  const globals = { marker: () => 1, result: undefined };
  runInNewContext(code, globals);
  return globals.result;
}

describe.each(Object.entries(BUNDLERS))("%s", (_, bundle) => {
  test("rewrites what opted in, with a map to the source", async () => {
    const { code, map } = await bundle(join(root, "main.js"));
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

  test("fails the build on an unknown family", () =>
    expect(bundle(join(root, "bad.js"))).rejects.toThrow(/bad\.js:2:1: unknown family "quick"/));
});

test.each(["vite", "esbuild"])("%s sees TypeScript's annotations", async (name) => {
  const f = resultOf((await BUNDLERS[name](join(root, "typed.ts"))).code);
  expect(String(f)).toContain("x * x * x");
  expect([...f(2, "a")]).toEqual([8, "a0"]);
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
