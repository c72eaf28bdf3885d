import { readdirSync, readFileSync, writeFileSync } from "node:fs";

/** Drops from each map in `dist` the text of the files in `src`, which ship beside it. Other sources stay inside. */
export function trimSourceMaps(): void {
  for (const file of readdirSync("dist").filter((name) => name.endsWith("js.map"))) {
    const map: { sources: string[]; sourcesContent?: (string | null)[] } = JSON.parse(
      readFileSync(`dist/${file}`, "utf8"),
    );
    const sourcesContent = map.sources.map((source, i) =>
      source.startsWith("../src/") ? null : map.sourcesContent?.[i],
    );
    writeFileSync(`dist/${file}`, JSON.stringify({ ...map, sourcesContent }));
  }
}
