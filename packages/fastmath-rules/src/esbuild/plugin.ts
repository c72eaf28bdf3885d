import { readFile } from "node:fs/promises";
import { type Outcome, rewriteModule } from "../plugin/module.ts";
import type { PluginOptions } from "../plugin/options.ts";
import { selectionOf } from "../plugin/selection.ts";
import { isComponentFile } from "../source/scripts.ts";
import type { SourceWarning } from "../source/stray-directives.ts";

interface Import {
  readonly path: string;
  readonly suffix: string;
  readonly with?: { readonly type?: string };
}

interface Stdin {
  readonly contents: string | Uint8Array;
  readonly loader?: string;
  readonly sourcefile?: string;
}

/** The part of esbuild's interface that is used here. */
interface Build {
  readonly initialOptions: { readonly loader?: Record<string, string>; stdin?: Stdin };
  onLoad(filter: object, callback: (file: Import) => Promise<object | undefined>): void;
  onStart(callback: () => object): void;
  onEnd(callback: () => object): void;
}

const SCRIPT_LOADER = /^[jt]sx?$/;
const NOT_FOR_COMPONENTS =
  '"use fastmath" has no effect in a component under esbuild, where only one plugin can load a file. Move the function to a module.';

/** The loader that the build gives to `path`. Like esbuild, it prefers the longest extension that matches. */
function loaderOf(path: string, configured: Record<string, string> = {}): string | undefined {
  const matching = Object.keys(configured).filter((extension) => path.endsWith(extension));
  const loader = configured[matching.sort((a, b) => b.length - a.length)[0]];
  return loader ?? /\.[cm]?([jt]sx?)$/.exec(path)?.[1];
}

function messageOf(file: string, source: string, { message, line, column }: SourceWarning): object {
  const lineText = source.split(/\r\n|[\n\r\u2028\u2029]/)[line - 1];
  const location = { file, line, column: Buffer.byteLength(lineText.slice(0, column - 1)), lineText };
  return { text: message, location };
}

function withInlineMap({ code, map }: NonNullable<Outcome["output"]>): string {
  const encoded = Buffer.from(JSON.stringify(map)).toString("base64");
  // Joined, since at the start of a line of the built file, tools would take the comment for that file's own.
  return [code, `//# sourceMappingURL=data:application/json;base64,${encoded}`].join("\n");
}

/** Rewrites the source that a build is given as `stdin`, which no plugin is asked to load. */
function rewriteStdin(build: Build, stdin: Stdin, rules: PluginOptions["rules"]): void {
  const { contents, loader: language = "js", sourcefile = "<stdin>" } = stdin;
  if (!SCRIPT_LOADER.test(language)) return;
  const source = Buffer.from(contents).toString();
  const { output, warnings, error } = rewriteModule(source, sourcefile, rules, { language });
  if (output) build.initialOptions.stdin = { ...stdin, contents: withInlineMap(output) };
  const message = (problem: SourceWarning): object => messageOf(sourcefile, source, problem);
  build.onStart(() => ({ warnings: warnings.map(message), errors: error ? [message(error)] : [] }));
}

/**
 * An esbuild plugin that rewrites the functions and files that start with `"use fastmath"`. It loads only the
 * files that it changes, so list it before any other plugin that loads scripts.
 *
 * @throws TypeError for an unknown option, or one of the wrong type.
 * @example
 * ```ts
 * import fastmath from "@ulpwise/fastmath-rules/esbuild";
 *
 * const options = { entryPoints: ["src/main.ts"], bundle: true, plugins: [fastmath()] }; // for esbuild.build
 * options.plugins[0].name; // => "fastmath"
 * ```
 */
export function fastmath(options: PluginOptions = {}): {
  name: string;
  setup(build: unknown): void | Promise<void>;
} {
  const isSelected = selectionOf(options);

  function setup(build: Build): void {
    if (build.initialOptions.stdin) rewriteStdin(build, build.initialOptions.stdin, options.rules);
    // Any answer to `onLoad`, even a warning alone, would keep the file from the plugins after this one.
    const pending: object[] = [];
    build.onEnd(() => ({ warnings: pending.splice(0) }));

    build.onLoad({ filter: /./, namespace: "file" }, async ({ path, suffix, with: attributes }) => {
      if (attributes?.type || !isSelected(path + suffix)) return undefined;
      const loader = loaderOf(path, build.initialOptions.loader);
      if (loader ? !SCRIPT_LOADER.test(loader) : !isComponentFile(path)) return undefined;
      // A file that cannot be read is another plugin's to make up, or esbuild's to report.
      const source = await readFile(path, "utf8").catch(() => "");
      const { output, warnings, error } = rewriteModule(source, path, options.rules, { language: loader });
      pending.push(...warnings.map((warning) => messageOf(path, source, warning)));
      if (error) return { errors: [messageOf(path, source, error)] };
      if (!output) return undefined;
      if (!loader) {
        const line = source.slice(0, source.search(/["']\s*use\s+fastmath/)).split("\n").length;
        pending.push(messageOf(path, source, { message: NOT_FOR_COMPONENTS, line, column: 1 }));
        return undefined;
      }
      return { contents: withInlineMap(output), loader: "default" };
    });
  }

  return { name: "fastmath", setup };
}
