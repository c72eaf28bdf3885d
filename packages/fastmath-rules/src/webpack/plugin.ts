import { createHash } from "node:crypto";
import { fileURLToPath } from "node:url";
import type { PluginOptions } from "../plugin/options.ts";
import { selectionOf } from "../plugin/selection.ts";

interface Compiler {
  options: { module: { rules: unknown[] } };
}

/** The built loader, beside this module and in the same format. */
function loaderPath(): string {
  const extension = import.meta.url.endsWith(".cjs") ? "cjs" : "js";
  return fileURLToPath(new URL(`webpack-loader.${extension}`, import.meta.url));
}

/**
 * A webpack plugin that rewrites the functions and files that start with `"use fastmath"`. It runs before
 * other loaders, and leaves assets alone.
 *
 * @throws TypeError for an unknown option, or one of the wrong type.
 * @example
 * ```ts
 * import fastmath from "@ulpwise/fastmath-rules/webpack";
 *
 * const config = { entry: "./src/main.js", plugins: [fastmath({ exclude: /legacy|node_modules/ })] }; // in webpack.config.js
 * typeof config.plugins[0].apply; // => "function"
 * ```
 */
export function fastmath(options: PluginOptions = {}): { apply(compiler: unknown): void } {
  const isSelected = selectionOf(options);
  const { rules } = options;
  // webpack's caches know a loader's options only by this name, so it must change when they do.
  const hash = createHash("sha256").update(JSON.stringify({ rules })).digest("hex");
  const loader = { loader: loaderPath(), options: { rules }, ident: `fastmath-${hash.slice(0, 16)}` };
  const use = ({ realResource = "", resourceQuery = "" }): object[] =>
    isSelected(realResource + resourceQuery) ? [loader] : [];
  return {
    apply({ options: { module } }: Compiler) {
      // Loaders run from the last to the first, and this one must see the source as it was written.
      module.rules.push({ enforce: "pre", dependency: { not: "url" }, use });
    },
  };
}
