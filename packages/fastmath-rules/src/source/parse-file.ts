import { type ParserPlugin, parse } from "@babel/parser";
import type { File } from "@babel/types";
import { parsing } from "../expression/syntax.ts";

/** The grammars to try, by extension. `<T>x` and JSX exclude each other, as do the two kinds of decorators. */
function grammarsOf(name = ""): ParserPlugin[][] {
  let languages: ParserPlugin[][] = [["typescript", "jsx"], ["typescript"]];
  if (name.includes("j")) languages = [["jsx"]];
  else if (name) languages = [languages[name.endsWith("x") ? 0 : 1]];
  else languages.unshift(["jsx"]);
  return languages.flatMap((language): ParserPlugin[][] => [
    [...language, "decorators", "decoratorAutoAccessors", "deprecatedImportAssert"],
    [...language, "decorators-legacy", "decoratorAutoAccessors", "deprecatedImportAssert"],
  ]);
}

/** Parses a script or module. Errors start with the file, line and column. */
export function parseFile(source: string, filename: string, extension: string | undefined): File {
  const failures: unknown[] = [];
  for (const plugins of grammarsOf(extension)) {
    try {
      return parsing(
        (line, column) => (line === undefined ? filename : `${filename}:${line}:${column}`),
        () =>
          parse(source, {
            plugins,
            sourceType: "unambiguous",
            attachComment: false,
            allowReturnOutsideFunction: true,
            allowUndeclaredExports: true,
          }),
      );
    } catch (error) {
      failures.push(error);
    }
  }
  throw failures[0];
}
