// Fails unless this Node, Node 24 and Bun give the same bits for the elementary, interval and BigFloat functions.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { ENGINE_IDS, getEngine, linesFrom, THIS_NODE } from "../engines/run.ts";

const folder = mkdtempSync(join(tmpdir(), "engines-"));
try {
  const program = join(folder, "fingerprints.mjs");
  buildSync({
    entryPoints: [fileURLToPath(new URL("../engines/fingerprints.ts", import.meta.url))],
    tsconfigRaw: {},
    bundle: true,
    format: "esm",
    outfile: program,
  });

  const expected = linesFrom(THIS_NODE, program);
  for (const engine of ENGINE_IDS.map(getEngine)) {
    const actual = linesFrom(engine, program);
    const different = expected.filter((line, i) => line !== actual[i]);
    const equal = expected.length - different.length;
    console.log(`${engine.name}: ${equal} of ${expected.length} functions equal ${THIS_NODE.name}`);
    for (const line of different) console.log(`  differs: ${line}`);
    if (different.length > 0) process.exitCode = 1;
  }
} finally {
  rmSync(folder, { recursive: true });
}
