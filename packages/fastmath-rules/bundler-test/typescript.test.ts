import { join } from "node:path";
import typescript from "@rollup/plugin-typescript";
import * as esbuild from "esbuild";
import { rollup } from "rollup";
import * as vite from "vite";
import { expect, test } from "vitest";
import forEsbuild from "../dist/esbuild.js";
import forRollup from "../dist/rollup.js";
import forVite from "../dist/vite.js";
import forWebpack from "../dist/webpack.js";
import { project, resultOf, runWebpack } from "../test/support/bundlers.ts";

const compilerOptions = {
  strict: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  target: "es2020",
  module: "esnext",
  moduleResolution: "bundler",
  lib: ["es2020"],
  types: [],
};
const root = project(
  {
    "tsconfig.json": JSON.stringify({ compilerOptions, include: ["src"] }),
    "src/main.ts": `"use fastmath";
const { pow } = Math;
interface Tagged { tag: string }
function spell(a: string[], first: string) {
  let s = first;
  for (let i = 0; i < a.length; i++) s += a[i];
  return s;
}
const triangle = (x: bigint) => x * x + x;
const label = (item: Tagged) => item.tag + 0;
function scale(a: number[], k?: number) {
  "use fastmath: reciprocal";
  for (let i = 0; i < a.length; i++) if (k !== undefined) a[i] /= k;
  return a;
}
function cube(x: number, unread: number) {
  const QUARTERS = 4;
  return pow(x, 3) / QUARTERS + unread * 0;
}
(globalThis as { result?: unknown }).result = [spell, triangle, label, scale, cube];
`,
  },
  { linked: true },
);
const entry = join(root, "src/main.ts");

async function withRollup(arrange) {
  const compiler = typescript({
    tsconfig: join(root, "tsconfig.json"),
    filterRoot: root,
    noEmitOnError: true,
  });
  const bundle = await rollup({ input: entry, plugins: arrange([forRollup(), compiler]) });
  const { output } = await bundle.generate({ format: "iife" });
  await bundle.close();
  return resultOf(output[0].code);
}

async function withWebpack(mode) {
  const module = { rules: [{ test: /\.ts$/, loader: "ts-loader", options: { instance: mode } }] };
  const settings = { mode, entry, module, optimization: { minimize: false }, plugins: [forWebpack()] };
  return resultOf((await runWebpack(root, settings)).code);
}

const viteSettings = () => ({ root, configFile: false, logLevel: "silent", plugins: [forVite()] });

const BUILDS = {
  "Rollup, before @rollup/plugin-typescript": () => withRollup((plugins) => plugins),
  "Rollup, after @rollup/plugin-typescript": () => withRollup((plugins) => plugins.reverse()),
  "webpack with ts-loader, in development": () => withWebpack("development"),
  "webpack with ts-loader, in production": () => withWebpack("production"),
  async esbuild() {
    const settings = { entryPoints: [entry], bundle: true, write: false, plugins: [forEsbuild()] };
    return resultOf((await esbuild.build(settings)).outputFiles[0].text);
  },
  async "Vite's build"() {
    const build = { lib: { entry, formats: ["iife"], name: "app" }, write: false, minify: false };
    return resultOf((await vite.build({ ...viteSettings(), build }))[0].output[0].code);
  },
  async "Vite's dev server"() {
    const settings = {
      cacheDir: join(root, "cache"),
      server: { middlewareMode: true, ws: false, watch: null },
    };
    const server = await vite.createServer({ ...viteSettings(), ...settings });
    return resultOf((await server.transformRequest("/src/main.ts").finally(() => server.close())).code);
  },
};

test.each(Object.entries(BUILDS))("%s rewrites the numbers, and nothing else", async (_, build) => {
  const [spell, triangle, label, scale, cube] = await build();
  expect(spell([..."bcdefghijklmnopqrstuvwxyz"], "a")).toBe("abcdefghijklmnopqrstuvwxyz");
  expect([triangle(3n), label({ tag: "a" }), scale([6], 3)[0], scale([6])[0], cube(2, 1)]).toEqual([
    12n,
    "a0",
    2,
    6,
    2,
  ]);
  expect(String(cube)).toContain("x * x");
});
