import { isAbsolute, resolve } from "node:path";
import { wrongType } from "@ulpwise/tooling/checks";
import picomatch from "picomatch";
import { checkOptions } from "../options.ts";
import { rulebook } from "../rewrite/rulebook.ts";
import type { Patterns, PluginOptions } from "./options.ts";

/** Scripts and components. The extension can also end a query, as in `index.html?html-proxy&index=0.js`. */
export const CODE = /\.([cm]?[jt]sx?|vue|svelte)$/;
const DEPENDENCIES = /\/node_modules\//;
/** The usual ways to import a file as data rather than as code. */
const AS_DATA = /[?&](raw|url)($|&)/;

const withSlashes = (path: string): string => path.replaceAll("\\", "/");

/** The file behind a module's id, which may have a query. */
export function pathOf(id: string): string {
  return id.split("?")[0];
}

function matcherOf(option: string, patterns: Patterns): (id: string) => boolean {
  const tests = [patterns].flat().map((pattern): ((text: string) => boolean) => {
    if (typeof pattern === "string") {
      const isRooted = pattern.startsWith("**") || isAbsolute(pattern);
      return picomatch(withSlashes(isRooted ? pattern : resolve(pattern)), { dot: true });
    }
    if (typeof pattern?.test !== "function")
      throw wrongType("fastmath", option, "a glob, a regular expression or an array of them", pattern);
    // Unlike `test`, `search` ignores where a global expression last matched.
    return (text) => text.search(pattern) >= 0;
  });
  return (id) => tests.some((test) => test(withSlashes(id)) || test(withSlashes(pathOf(id))));
}

/** Checks the options of a plugin, and returns a test for the ids of the modules that they select. */
export function selectionOf(options: PluginOptions): (id: string) => boolean {
  checkOptions("fastmath", options, ["include", "exclude", "rules"]);
  const { include = CODE, exclude = DEPENDENCIES, rules } = options;
  if (rules !== undefined) rulebook("fastmath", rules);
  const [isIncluded, isExcluded] = [matcherOf("include", include), matcherOf("exclude", exclude)];
  // As in Rollup's own plugins, an empty list includes everything.
  const includesAll = Array.isArray(include) && include.length === 0;
  return (id) => (includesAll || isIncluded(id)) && !isExcluded(id) && !AS_DATA.test(id);
}
