import {
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { runInNewContext } from "node:vm";
import { afterAll } from "vitest";
import webpack, { type Configuration } from "webpack";

/** A temporary folder that holds `files`. With `linked`, it can import this package's dependencies. */
export function project(files: Record<string, string>, { linked = false } = {}): string {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "fastmath-")));
  afterAll(() => rmSync(root, { recursive: true }));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
  }
  if (linked) symlinkSync(resolve("node_modules"), join(root, "node_modules"), "junction");
  return root;
}

/** Builds into `out` under `root`, and throws webpack's errors. */
export async function runWebpack(root: string, settings: Configuration) {
  const compiler = webpack({
    mode: "none",
    context: root,
    devtool: false,
    output: { path: join(root, "out") },
    ...settings,
  });
  const stats = await new Promise<webpack.Stats | undefined>((done, fail) =>
    compiler.run((error, result) => compiler.close(() => (error ? fail(error) : done(result)))),
  );
  if (stats?.hasErrors()) throw new Error(stats.toString("errors-only"));
  const read = (name: string): string => readFileSync(join(root, "out", name), "utf8");
  const { warnings = [], assets = [] } = stats?.toJson({ all: false, warnings: true, assets: true }) ?? {};
  return { code: read("main.js"), read, assets, warnings: warnings.map(({ message }) => message) };
}

/** What a bundle stores in `globalThis.result`. */
export function resultOf(code: string): unknown {
  const globals = { marker: () => 1, result: undefined };
  runInNewContext(code, globals);
  return globals.result;
}
