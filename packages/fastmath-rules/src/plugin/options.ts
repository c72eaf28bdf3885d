import type { Rule } from "../rules/rule.ts";

/** Globs or regular expressions, matched against a module's path. A relative glob starts at the working directory. */
export type Patterns = string | RegExp | readonly (string | RegExp)[];

/** Options of the bundler plugins. */
export interface PluginOptions {
  /** The modules to look at. By default, JavaScript and TypeScript files, and Vue and Svelte components. */
  readonly include?: Patterns;
  /** The modules to leave alone. By default, those in `node_modules`. */
  readonly exclude?: Patterns;
  /** The rules to use in place of the built-in ones. */
  readonly rules?: readonly Rule[];
}
