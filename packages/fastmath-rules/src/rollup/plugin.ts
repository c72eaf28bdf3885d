import type { PluginOptions } from "../plugin/options.ts";
import { rollupHooks } from "../plugin/rollup-hooks.ts";

/**
 * A Rollup plugin that rewrites the functions and files that start with `"use fastmath"`. Its place in the
 * list of plugins does not matter.
 *
 * @throws TypeError for an unknown option, or one of the wrong type.
 * @see {@link @ulpwise/fastmath-rules!transform}
 */
export function fastmath(options: PluginOptions = {}): { name: string } {
  return rollupHooks(options);
}
