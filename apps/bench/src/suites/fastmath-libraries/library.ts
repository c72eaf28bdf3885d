import { readFileSync, realpathSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { Plugin } from "esbuild";

/** The exports of one file of a library. */
// biome-ignore lint/suspicious/noExplicitAny: the file is bundled at run time, and has no declarations of its own.
export type Library = Record<string, any>;

/**
 * Bundles and loads `file`, a path under node_modules, with `"use fastmath"` at the top of every module. Both sides
 * run the transform, so that their processes differ in nothing but the code that is timed.
 */
export async function loadLibrary(file: string, rewritten: boolean): Promise<Library> {
  const [{ build, stop }, { transform }] = await Promise.all([
    import("esbuild"),
    import("@ulpwise/fastmath-rules"),
  ]);
  const optIn: Plugin = {
    name: "opt-in",
    setup({ onLoad }) {
      onLoad({ filter: /\.m?js$/ }, ({ path }) => {
        const source = `"use fastmath";${readFileSync(path, "utf8")}`;
        const { code } = transform(source, { filename: path });
        return { contents: rewritten ? code : source };
      });
    },
  };
  const { outputFiles } = await build({
    entryPoints: [realpathSync(fileURLToPath(new URL(`../../../node_modules/${file}`, import.meta.url)))],
    plugins: [optIn],
    bundle: true,
    format: "esm",
    write: false,
  });
  await stop();
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}
