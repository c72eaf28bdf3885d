import { type ParserPlugin, parse } from "@babel/parser";
import type { File } from "@babel/types";
import type { ParserFailure } from "../expression/advice.ts";
import { parsing } from "../expression/syntax.ts";
import { explainFileFailure } from "./file-advice.ts";

/** Syntax that bundlers and TypeScript already take. */
const RECENT: ParserPlugin[] = [
  "decoratorAutoAccessors",
  "deferredImportEvaluation",
  "deprecatedImportAssert",
  "sourcePhaseImports",
];

/** The grammars to try, by extension. `<T>x` and JSX exclude each other, as do the two kinds of decorators. */
function grammarsOf(name = ""): ParserPlugin[][] {
  let languages: ParserPlugin[][] = [["typescript", "jsx"], ["typescript"]];
  if (name.includes("j")) languages = [["jsx"]];
  else if (name) languages = [languages[name.endsWith("x") ? 0 : 1]];
  else languages.unshift(["jsx"]);
  return languages.flatMap((language): ParserPlugin[][] => [
    [...language, "decorators", ...RECENT],
    [...language, "decorators-legacy", ...RECENT],
  ]);
}

/** The syntax tree, or else the failure of the grammar that got furthest, which is likeliest the one meant. */
function attempt(source: string, extension: string | undefined): File | ParserFailure {
  const failures: ParserFailure[] = [];
  for (const plugins of grammarsOf(extension)) {
    try {
      return parse(source, {
        plugins,
        sourceType: "unambiguous",
        attachComment: false,
        allowReturnOutsideFunction: true,
        allowUndeclaredExports: true,
      });
    } catch (error) {
      failures.push(error as ParserFailure);
    }
  }
  return failures.sort((a, b) => (b.pos ?? 0) - (a.pos ?? 0))[0];
}

function languageNamed(extension: string | undefined): string {
  if (!extension) return "JavaScript or TypeScript";
  return extension.includes("j") ? "JavaScript" : "TypeScript";
}

/** Parses a script or module. Errors start with the file, line and column. */
export function parseFile(source: string, filename: string, extension: string | undefined): File {
  const readsAs = (other: string): boolean => !(attempt(source, other) instanceof Error);
  return parsing(
    (line, column) => (line === undefined ? filename : `${filename}:${line}:${column}`),
    () => {
      const result = attempt(source, extension);
      if (result instanceof Error) throw result;
      return result;
    },
    (failure) => explainFileFailure(source, languageNamed(extension), failure, readsAs),
  );
}
