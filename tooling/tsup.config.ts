import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { defineConfig } from "tsup";
import { writeCommonJs } from "./build/commonjs.ts";
import { writeDeclarations } from "./build/declarations.ts";
import { entriesOf } from "./build/entries.ts";
import { restoreConst } from "./build/restore-const.ts";
import { trimSourceMaps } from "./build/source-maps.ts";

// esbuild imports some chunks only for side effects, which none has; users' bundlers would warn of each.
// The line stays, empty, so that the source map still holds.
const dropBareImports = (code: string): string => code.replace(/^import "\.\/chunk-\w+\.js";$/gm, "");

const entry = entriesOf(process.cwd());

export default defineConfig({
  entry,
  format: "esm",
  target: "es2022",
  platform: "neutral",
  external: [/^node:/],
  removeNodeProtocol: false,
  splitting: true,
  sourcemap: true,
  clean: true,
  silent: true,
  async onSuccess() {
    for (const file of readdirSync("dist").filter((name) => name.endsWith(".js")))
      writeFileSync(`dist/${file}`, restoreConst(dropBareImports(readFileSync(`dist/${file}`, "utf8"))));
    await writeCommonJs();
    trimSourceMaps();
    if (!process.argv.includes("--no-dts")) await writeDeclarations(entry);
  },
});
