import { execFileSync } from "node:child_process";
import { tmpdir } from "node:os";

/** The npm package that ships each engine, and what it calls itself. */
const PACKAGES = {
  node24: { spec: "node@24", command: "node", name: "Node 24." },
  bun: { spec: "bun@1.5.0", command: "bun", name: "Bun 1.5." },
};

/** An engine other than the running Node. */
export type EngineId = keyof typeof PACKAGES;

/** Every {@link EngineId}. */
export const ENGINE_IDS = Object.keys(PACKAGES) as EngineId[];

/** A program that runs JavaScript files. */
export interface Engine {
  /** With its version: "Bun 1.5.0". */
  readonly name: string;
  readonly path: string;
  readonly versions: Readonly<Record<string, string>>;
}

/** The running Node. */
export const THIS_NODE: Engine = {
  name: `Node ${process.versions.node}`,
  path: process.execPath,
  versions: { node: process.versions.node, v8: process.versions.v8 },
};

const INTRODUCE = `JSON.stringify({
  name: process.versions.bun ? "Bun " + process.versions.bun : "Node " + process.versions.node,
  path: process.execPath,
  versions: process.versions.bun ? { bun: process.versions.bun } : { node: process.versions.node, v8: process.versions.v8 },
})`;

/** Fetches an engine into npm's cache, unless it is there already. */
export function getEngine(id: EngineId): Engine {
  const { spec, command, name } = PACKAGES[id];
  const args = ["--yes", `--package=${spec}`, "--", command, "--print", INTRODUCE];
  const engine: Engine = JSON.parse(execFileSync("npx", args, { cwd: tmpdir(), encoding: "utf8" }));
  if (!engine.name.startsWith(name)) throw new Error(`asked for ${spec}, but ${engine.name} ran`);
  return engine;
}

/** The lines that `program` prints on `engine`. */
export function linesFrom(engine: Engine, program: string): string[] {
  return execFileSync(engine.path, [program], { encoding: "utf8" }).trim().split("\n");
}
