import type { File } from "@babel/types";
import { parseFile } from "./parse-file.ts";

const COMMENT_OR_SCRIPT =
  /<!--[\s\S]*?-->|(<script(?:\s(?:"[^"]*"|'[^']*'|[^>"'])*)?(?<!\/)>)([\s\S]*?)<\/script\s*>/g;

/** Whether `filename` is that of a Vue or Svelte component. */
export function isComponentFile(filename: string): boolean {
  return /\.(vue|svelte)(\?|$)/.test(filename);
}

/** Whether `source` is a whole component. A bundler can also pass a component's script alone, under the same name. */
export function isComponent(source: string, filename: string): boolean {
  return isComponentFile(filename) && /^\s*<|<\/script\s*>/.test(source);
}

/** A parsed script. Its positions are those of the whole source. */
export interface Script {
  readonly file: File;
  /** Whether its name or tag says that it is TypeScript. */
  readonly typed: boolean;
}

function scriptOf(text: string, filename: string, language: string | undefined): Script {
  return { file: parseFile(text, filename, language), typed: language?.includes("t") ?? false };
}

function blocksOf(source: string, filename: string): Script[] {
  const blocks = [...source.matchAll(COMMENT_OR_SCRIPT)].flatMap(({ 1: tag, 2: text, index }) => {
    const attribute = (name: string): string | undefined =>
      tag.match(`\\s${name}\\s*=\\s*["']?([\\w/+-]+)`)?.[1];
    if (!tag || !/^(module|.*script)$/.test(attribute("type") ?? "module")) return [];
    return { start: index + tag.length, text, language: attribute("lang")?.replace("typescript", "ts") };
  });
  // One block's language is that of the whole component.
  const language = blocks.find((block) => block.language)?.language ?? "js";
  if (!/^[jt]sx?$/.test(language)) return [];
  return blocks.map(({ start, text }) =>
    scriptOf(source.slice(0, start).replace(/./g, " ") + text, filename, language),
  );
}

/** The extension that selects a script's grammar. It can end a query, as in `App.vue?vue&lang.ts`. */
function languageOf(filename: string): string | undefined {
  const extension = /\.[cm]?([jt]sx?)$/i.exec(filename) ?? /\.[cm]?([jt]sx?)\?/i.exec(filename);
  return extension?.[1].toLowerCase();
}

/** Parses a script or module, or each script block of a component. `language` overrides the extension. */
export function scriptsOf(source: string, filename: string, language = languageOf(filename)): Script[] {
  return isComponent(source, filename) ? blocksOf(source, filename) : [scriptOf(source, filename, language)];
}
