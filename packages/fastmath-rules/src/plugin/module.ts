import type { Rule } from "../rules/rule.ts";
import type { Bundling } from "../source/rewrite-file.ts";
import { mentionsDirective, type SourceWarning } from "../source/stray-directives.ts";
import { type SourceMap, transformFile } from "../transform.ts";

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
    return { warnings: [], error: { line: Number(place[1]), column: Number(place[2]), message: place[3] } };
  }
}
