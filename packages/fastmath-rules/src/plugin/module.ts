import type { Rule } from "../rules/rule.ts";
import type { Bundling } from "../source/rewrite-file.ts";
import { mentionsDirective, type SourceWarning } from "../source/stray-directives.ts";
import { type SourceMap, transformFile } from "../transform.ts";
import { CODE, pathOf } from "./selection.ts";

/** What became of a module. Each bundler has its own way to show a message at a place. */
export interface Outcome {
  /** Absent if nothing changed. */
  readonly output?: { readonly code: string; readonly map: SourceMap };
  readonly warnings: readonly SourceWarning[];
  readonly error?: SourceWarning;
}

/** Rewrites one module of a bundle. */
export function rewriteModule(
  source: string,
  filename: string,
  rules: readonly Rule[] | undefined,
  bundling: Bundling = {},
): Outcome {
  if (!mentionsDirective(source)) return { warnings: [] };
  try {
    const { code, map, warnings } = transformFile(source, { filename, rules }, bundling);
    return { output: code === source ? undefined : { code, map }, warnings };
  } catch (error) {
    const place =
      error instanceof SyntaxError && /^:(\d+):(\d+): (.*)/s.exec(error.message.slice(filename.length));
    if (!place) throw error;
    const problem = { line: Number(place[1]), column: Number(place[2]), message: place[3] };
    // A broad `include` also selects text, such as Markdown, that only speaks of the directive.
    const isCode = bundling.language !== undefined || CODE.test(filename) || CODE.test(pathOf(filename));
    if (isCode) return { warnings: [], error: problem };
    return {
      warnings: [{ ...problem, message: `"use fastmath" has no effect in a file that ${problem.message}` }],
    };
  }
}
