import { execSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { packages, ROOT } from "../workspace.ts";

/** Vitest's global set-up. On a fresh clone, one package's tests first need the generated and built files. */
export function setup(): void {
  // Turborepo has built what its task needs, and may be building the rest.
  if (process.env.TURBO_HASH) return;
  if (packages().every(({ folder }) => existsSync(join(folder, "dist/index.js")))) return;
  execSync("npm run build", { cwd: ROOT, stdio: "inherit" });
}
