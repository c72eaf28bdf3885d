import { existsSync, readFileSync } from "node:fs";
import { isComponentFile } from "../source/scripts.ts";
import { describeAt, mentionsDirective, type SourceWarning } from "../source/stray-directives.ts";
import { rewriteModule } from "./module.ts";
import type { PluginOptions } from "./options.ts";
import { pathOf, selectionOf } from "./selection.ts";

type Report = (message: string, position: { line: number; column: number }) => void;

/** A block that Vue's or Svelte's plugin has cut from a component. */
const BLOCK = /\?(vue|svelte)&type=/;

/** The file as written, if its types may be gone: `@rollup/plugin-typescript` compiles while it loads. */
function originalOf(id: string, source: string): string | undefined {
  const path = pathOf(id);
  const original = /\.[cm]?tsx?$/.test(path) && existsSync(path) ? readFileSync(path, "utf8") : undefined;
  return original === source ? undefined : original;
}

/** The hooks that Rollup and Vite share. */
export function rollupHooks(options: PluginOptions): { name: string; transform: object } {
  const isSelected = selectionOf(options);

  function handler(this: { warn: Report; error: Report }, source: string, id: string): object | undefined {
    if (!mentionsDirective(source) || !isSelected(id)) return undefined;
    // The whole component has been here already, as it has in the dev server, where it is not cut up.
    if (BLOCK.test(id) && isComponentFile(id) && isSelected(pathOf(id))) return undefined;
    const { output, warnings, error } = rewriteModule(source, id, options.rules, {
      original: originalOf(id, source),
    });
    const report = (level: "warn" | "error", problem: SourceWarning): void =>
      this[level](describeAt(id, problem), { line: problem.line, column: problem.column - 1 });
    for (const warning of warnings) report("warn", warning);
    if (error) report("error", error);
    return output;
  }

  // Before other plugins compile TypeScript or components, whatever their place in the list.
  return { name: "fastmath", transform: { order: "pre", handler } };
}
