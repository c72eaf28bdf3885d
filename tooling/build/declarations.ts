import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import { rollup } from "rollup";
import { dts } from "rollup-plugin-dts";
import ts from "typescript";

const FOLDER = ".declarations";
const toOutput = (path: string): string => join(FOLDER, relative(".", path));

// File by file and without a check. Given the source, the bundler would type-check a whole program for each
// entry's folder, which takes several times as long.
function emitEachFile(): void {
  const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, process.cwd());
  const emitOnly = { noEmit: false, noCheck: true, declaration: true, emitDeclarationOnly: true };
  const program = ts.createProgram(fileNames, { ...options, ...emitOnly, declarationMap: true });

  rmSync(FOLDER, { recursive: true, force: true });
  for (const name of fileNames) {
    const sources = [relative(dirname(toOutput(name)), name)];
    const { diagnostics } = program.emit(program.getSourceFile(name), (path, text) =>
      ts.sys.writeFile(
        toOutput(path),
        path.endsWith(".map") ? JSON.stringify({ ...JSON.parse(text), sources }) : text,
      ),
    );
    if (diagnostics.length > 0)
      throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  }
}

// CommonJS users get the very same declarations, not copies, so that a class or a unique symbol is one type
// in a project that mixes both formats. TypeScript's node16 mode objects to the re-export, yet follows it.
function commonJsDeclarations(entry: string): string {
  const hasDefault = /\bas default\b/.test(readFileSync(`dist/${entry}.d.ts`, "utf8"));
  return ["*", ...(hasDefault ? ["{ default }"] : [])]
    .map(
      (what) =>
        `// @ts-ignore The types of both formats are the same.\nexport ${what} from "./${entry}.js";\n`,
    )
    .join("");
}

/** Writes the current package's declarations to `dist`, with maps that lead to its source. */
export async function writeDeclarations(entries: Record<string, string>): Promise<void> {
  emitEachFile();
  const bundle = await rollup({
    input: Object.fromEntries(
      Object.entries(entries).map(([name, path]) => [name, toOutput(path).replace(/ts$/, "d.ts")]),
    ),
    external: (id) => !id.startsWith(".") && !id.includes(FOLDER),
    plugins: [dts({ sourcemap: true })],
    onwarn: (warning) => {
      if (warning.code === "UNRESOLVED_IMPORT") throw new Error(warning.message);
    },
  });
  await bundle.write({
    dir: "dist",
    sourcemap: true,
    sourcemapExcludeSources: true,
    entryFileNames: "[name].d.ts",
    chunkFileNames: ({ name }) => `${basename(name, ".d")}-[hash].d.ts`,
  });
  for (const entry of Object.keys(entries)) writeFileSync(`dist/${entry}.d.cts`, commonJsDeclarations(entry));
}
