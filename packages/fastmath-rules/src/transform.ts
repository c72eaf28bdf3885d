import { checkType } from "@ulpwise/tooling/checks";
import { checkOptions } from "./options.ts";
import { rulebook } from "./rewrite/rulebook.ts";
import { rules as builtIn } from "./rules/built-in.ts";
import type { Rule } from "./rules/rule.ts";
import { type Bundling, rewriteFile } from "./source/rewrite-file.ts";
import type { SourceWarning } from "./source/stray-directives.ts";
import type { SourceStep } from "./step.ts";

/** Options of {@link transform}. */
export interface TransformOptions {
  /** Names the source in errors and in the map. Its extension selects JavaScript, TypeScript, JSX, Vue or Svelte. */
  readonly filename?: string;
  /** The rules to use in place of the built-in ones. */
  readonly rules?: readonly Rule[];
}

/** A source map of version 3, as plain data. */
export interface SourceMap {
  version: number;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

/** What {@link transform} returns. */
export interface TransformResult {
  /** The rewritten source. */
  readonly code: string;
  /** The map from `code` back to the source. */
  readonly map: SourceMap;
  /** Every change, in the order of the source. */
  readonly steps: SourceStep[];
  /** Each directive that has no effect, because it is misspelt or misplaced. */
  readonly warnings: SourceWarning[];
}

/** {@link transform}, for a file that may be on its way into a bundle. */
export function transformFile(
  source: string,
  options: TransformOptions,
  bundling?: Bundling,
): TransformResult {
  checkType("transform", "source", source, "string");
  checkOptions("transform", options, ["filename", "rules"]);
  const { filename = "input", rules = builtIn } = options;
  checkType("transform", "filename", filename, "string");
  const { text, steps, warnings } = rewriteFile(source, filename, rulebook("transform", rules), bundling);
  const { names, mappings } = text.generateMap({ hires: "boundary" });
  const map = { version: 3, sources: [filename], sourcesContent: [source], names, mappings };
  return { code: text.toString(), map, steps, warnings };
}

/**
 * Rewrites the arithmetic in the functions and files of `source` that start with `"use fastmath"`, and leaves
 * every other byte alone. It reads JavaScript, TypeScript, JSX, and the scripts of Vue and Svelte components.
 * It is more careful than `optimize`, since nobody reads the result before it runs.
 *
 * @throws SyntaxError, with the file, line and column, for bad syntax or an unknown family.
 * @throws RangeError if the source is nested too deeply to parse.
 * @example
 * ```ts
 * const source = 'function cube(x) { "use fastmath"; return x ** 3; }';
 * transform(source, { filename: "cube.js" }).code; // => 'function cube(x) { "use fastmath"; return x * x * x; }'
 * transform('"use fast-math";').warnings.length; // => 1
 * ```
 */
export function transform(source: string, options: TransformOptions = {}): TransformResult {
  return transformFile(source, options);
}
