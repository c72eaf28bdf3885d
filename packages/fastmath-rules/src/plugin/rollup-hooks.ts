import { mentionsDirective, transformFile } from "../transform.ts";
import type { PluginOptions } from "./options.ts";
import { selectionOf } from "./selection.ts";

/** The hooks that Rollup and Vite share. */
export function rollupHooks(options: PluginOptions): { name: string; transform: object } {
  const isSelected = selectionOf(options);
  function handler(source: string, filename: string): object | undefined {
    if (!mentionsDirective(source) || !isSelected(filename)) return undefined;
    const { code, map } = transformFile(source, { filename, rules: options.rules }, true);
    return code === source ? undefined : { code, map };
  }
  // Before TypeScript is compiled, while the annotations still say what is not a number.
  return { name: "fastmath", transform: { order: "pre", handler } };
}
