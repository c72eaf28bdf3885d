import type { PluginOptions } from "../plugin/options.ts";
import { rollupHooks } from "../plugin/rollup-hooks.ts";

/**
 * A Vite plugin that rewrites the functions and files that start with `"use fastmath"`. It covers
 * workers and the scripts of Vue and Svelte components, in the dev server and in a build.
 *
 * @throws TypeError for an unknown option, or one of the wrong type.
 * @example
 * ```ts
 * import fastmath from "@ulpwise/fastmath-rules/vite";
 *
 * const config = { plugins: [fastmath({ include: "src/physics/**" })] }; // in vite.config.js
 * config.plugins[0].name; // => "fastmath"
 * ```
 */
export function fastmath(options: PluginOptions = {}): { name: string } {
  const hooks = { ...rollupHooks(options), enforce: "pre" };
  // The dev server runs workers through the page's plugins, but a build gives them a list of their own.
  const plugin = { ...hooks, config: () => ({ worker: { plugins: () => [hooks] } }) };
  return plugin;
}
