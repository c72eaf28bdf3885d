import type { PluginOptions } from "../plugin/options.ts";
import { rollupHooks } from "../plugin/rollup-hooks.ts";

/**
 * A Rollup plugin that rewrites the functions and files that start with `"use fastmath"`. Its place in the
 * list of plugins does not matter.
 *
 * @throws TypeError for an unknown option, or one of the wrong type.
 * @example
 * ```ts
 * import fastmath from "@ulpwise/fastmath-rules/rollup";
 *
 * const config = { input: "src/main.js", plugins: [fastmath()] }; // in rollup.config.js
 * config.plugins[0].name; // => "fastmath"
 * ```
 */
export function fastmath(options: PluginOptions = {}): { name: string } {
  return rollupHooks(options);
}
