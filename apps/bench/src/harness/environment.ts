import { readFileSync } from "node:fs";
import { arch, availableParallelism, cpus, platform } from "node:os";
import type { Engine } from "../engines/run.ts";
import type { Results } from "./results.ts";

const manifest = (path: string): { version: string; dependencies: Record<string, string> } =>
  JSON.parse(readFileSync(new URL(`../../${path}/package.json`, import.meta.url), "utf8"));

/** The date, the machine, and the version of the engine and of every library measured. */
export function environment(engine: Engine): Pick<Results, "date" | "machine" | "versions"> {
  const versions = { ...engine.versions };
  for (const name of Object.keys(manifest(".").dependencies)) {
    const { version } = manifest(`node_modules/${name}`);
    if (version) versions[name] = version;
  }
  return {
    date: new Date().toISOString().slice(0, 10),
    machine: {
      cpu: cpus()[0]?.model ?? "unknown",
      cores: availableParallelism(),
      platform: `${platform()} ${arch()}`,
    },
    versions,
  };
}
