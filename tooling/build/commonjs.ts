import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

const OWN_URL = 'const __fileUrl = require("node:url").pathToFileURL(__filename).href;';

/**
 * Writes a CommonJS twin of each module in `dist`, for loaders that cannot `require` an ES module, such as
 * Jest's. Twins share chunks as the modules do, so a class is the same in every subpath.
 */
export async function writeCommonJs(): Promise<void> {
  const modules = readdirSync("dist").filter((file) => file.endsWith(".js") && file !== "cli.js");
  for (const file of modules) {
    const needsUrl = readFileSync(`dist/${file}`, "utf8").includes("import.meta.url");
    const { outputFiles } = await build({
      entryPoints: [`dist/${file}`],
      outfile: `dist/${file.replace(/js$/, "cjs")}`,
      format: "cjs",
      platform: "neutral",
      sourcemap: true,
      write: false,
      define: { "import.meta.url": "__fileUrl" },
      banner: { js: `"use strict";${needsUrl ? OWN_URL : ""}` },
      tsconfigRaw: {},
    });
    for (const { path, text } of outputFiles)
      writeFileSync(path, text.replace(/(require\("\.\/[\w-]+)\.js"\)/g, '$1.cjs")'));
  }
}
