// Follows the guide "The same results on every engine": builds a matter-js scene with the guide's own files, and
// fails unless this Node, Node 24 and Bun then agree on it. It also reports what happens with a step left out.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "vite";
import { ENGINE_IDS, getEngine, linesFrom, THIS_NODE } from "../engines/run.ts";
import type { Outcome } from "../engines/scene.ts";

const pathOf = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

const SCENES = ["matter-js alone", "with a rule that uses **"];

/** How much of the guide a build follows, and how many of the scenes must then agree. */
const BUILDS = [
  { name: "as it is", installs: false, routesPower: false, mustAgree: 0 },
  { name: "install()", installs: true, routesPower: false, mustAgree: 1 },
  { name: "install() and the plugin", installs: true, routesPower: true, mustAgree: 2 },
];

// Inside the app, so that imports resolve as in a user's project.
mkdirSync(pathOf("../../.scratch"), { recursive: true });
const folder = mkdtempSync(pathOf("../../.scratch/same-results-"));

/** Writes out the guide's code block whose first line is a comment with this file name. */
function copyFromGuide(file: string): string {
  const guide = readFileSync(pathOf("../../../docs/guide/same-results.md"), "utf8");
  const block = guide.split(/^```\w*\n/m).find((text) => text.startsWith(`// ${file}\n`));
  if (!block) throw new Error(`the guide has no ${file}`);
  writeFileSync(join(folder, file), block);
  return join(folder, file);
}

async function bundle(source: string, { installs, routesPower }: (typeof BUILDS)[number]): Promise<string> {
  const imports = [...(installs ? [copyFromGuide("same-math.js")] : []), pathOf(source)];
  const input = join(folder, "main.js");
  writeFileSync(input, imports.map((path) => `import ${JSON.stringify(path)};\n`).join(""));
  await build({
    root: folder,
    configFile: routesPower && copyFromGuide("vite.config.js"),
    logLevel: "error",
    build: { rollupOptions: { input, output: { entryFileNames: "main.mjs" } } },
  });
  return join(folder, "dist/main.mjs");
}

/** How far apart two runs left any one polygon, in pixels. */
function drift(a: Outcome, b: Outcome): number {
  return Math.max(...a.places.map(({ x, y }, i) => Math.hypot(x - b.places[i].x, y - b.places[i].y)));
}

try {
  const engines = [THIS_NODE, ...ENGINE_IDS.map(getEngine)];
  console.log(`State hashes on ${engines.map(({ name }) => name).join(", ")}:`);
  for (const setup of BUILDS) {
    const program = await bundle("../engines/scene.ts", setup);
    const runs = engines.map((engine) => linesFrom(engine, program).map((line): Outcome => JSON.parse(line)));
    for (const [scene, name] of SCENES.entries()) {
      const outcomes = runs.map((run) => run[scene]);
      const hashes = outcomes.map(({ hash }) => hash);
      const agree = new Set(hashes).size === 1;
      const pixels = Math.max(...outcomes.flatMap((a) => outcomes.map((b) => drift(a, b))));
      const verdict = agree ? "equal" : `different, a body ends ${pixels.toPrecision(3)} pixels apart`;
      console.log(`  ${setup.name}, ${name}: ${hashes.join(" ")} ${verdict}`);
      if (!agree && scene < setup.mustAgree) process.exitCode = 1;
    }
  }

  const powers = await bundle("../engines/powers.ts", BUILDS[BUILDS.length - 1]);
  for (const engine of engines) linesFrom(engine, powers);
  console.log("With the plugin, ** and **= are correctly rounded on each engine, and still work on bigints.");
} finally {
  rmSync(folder, { recursive: true });
}
