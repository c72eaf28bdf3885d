import type { PluginOptions } from "../plugin/options.ts";
import { rollupHooks } from "../plugin/rollup-hooks.ts";

/** A Rollup plugin that rewrites the functions and files that start with `"use fastmath"`. */
export function fastmath(options: PluginOptions = {}): { name: string } {
  return rollupHooks(options);
}
