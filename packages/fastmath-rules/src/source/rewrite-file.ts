import MagicString from "magic-string";
import { spanOf } from "../expression/syntax.ts";
import type { Rulebook } from "../rewrite/rulebook.ts";
import type { SourceStep } from "../step.ts";
import { directivesOf, isOurs } from "./directives.ts";
import { Editor } from "./editor.ts";
import { exportKinds, type ForeignKinds } from "./foreign-kinds.ts";
import { rewriteSource } from "./rewrite-source.ts";
import { isComponent, scriptsOf } from "./scripts.ts";
import {
  mentionsDirective,
  type SourceWarning,
  spellsDirective,
  strayDirectives,
} from "./stray-directives.ts";
import { analyse, type Parsed } from "./unit.ts";

/** What a bundler knows of a file. */
export interface Bundling {
  /** The grammar, where the bundler was told not to go by the extension. */
  readonly language?: string;
  /** The file as it was written, if another plugin may have erased its types since. */
  readonly original?: string;
}

/** A rewritten file. */
export interface Rewritten {
  readonly text: MagicString;
  readonly steps: SourceStep[];
  readonly warnings: SourceWarning[];
}

function parse(source: string, filename: string, language?: string): Parsed[] {
  if (!mentionsDirective(source)) return [];
  const component = isComponent(source, filename);
  try {
    return scriptsOf(source, filename, language).map(({ file, typed }) => {
      return { source, root: file.program, comments: file.comments ?? [], typed, component };
    });
  } catch (error) {
    // A mere likeness of the directive is no reason to stop a build that has syntax we do not know.
    if (spellsDirective(source)) throw error;
    return [];
  }
}

function kindsIn(scripts: readonly Parsed[]): ForeignKinds | undefined {
  if (scripts.length === 0) return undefined;
  const all = new Map<string, number>();
  for (const { kinds, names } of scripts.map((script) => analyse(script))) exportKinds(kinds, names, all);
  return all;
}

/** Rewrites a script, a module or a component. With `bundling`, the file's own directive is removed. */
export function rewriteFile(
  source: string,
  filename: string,
  rulebook: Rulebook,
  bundling?: Bundling,
): Rewritten {
  const text = new MagicString(source);
  const scripts = parse(source, filename, bundling?.language);
  const original = bundling?.original === undefined ? [] : parse(bundling.original, filename);
  const results = scripts.map((script) => {
    const unit = analyse(script, kindsIn([...original, ...scripts.filter((other) => other !== script)]));
    const steps = rewriteSource(unit, { filename, rulebook }, new Editor(text, unit.sites, script.comments));
    // At the top of a bundle it would govern every file.
    const directives = bundling ? directivesOf(script.root) : [];
    for (const directive of directives.filter(isOurs)) {
      // An empty statement keeps the neighbours apart, but must not end the directives early.
      text.update(...spanOf(directive), directive === directives.at(-1) ? ";" : "");
    }
    return { steps, warnings: strayDirectives(original[0] ? analyse(original[0]) : unit) };
  });
  return {
    text,
    steps: results.flatMap(({ steps }) => steps),
    warnings: results.flatMap(({ warnings }) => warnings),
  };
}
