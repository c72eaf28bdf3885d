import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect } from "vitest";
import { ROOT, readManifest } from "../workspace.ts";

const scratch = mkdtempSync(join(tmpdir(), "ulpwise-"));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

/** A new empty folder outside the checkout. */
export const newFolder = () => mkdtempSync(join(scratch, "project-"));

// What the package manager that started the tests exports would leak the workspace into a user's project.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(package|lifecycle|command|execpath|config_(local_prefix|user_agent|recursive|npm_globalconfig|_jsr|call|package|verify|shell))|pnpm_|INIT_CWD|NODE_PATH)/i.test(
        name,
      ),
  ),
);

// The git install builds the workspace again; what has not changed can come from this checkout's cache.
env.TURBO_CACHE_DIR ??= join(ROOT, ".turbo/cache");

/** Runs a command, which must succeed, and returns what it printed. */
export function run(cwd, command, ...args) {
  const { status, stdout, stderr } = spawnSync(command, args, {
    cwd,
    env,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  expect(status, `${command} ${args.join(" ")}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

/** Runs the workspace's version of pnpm. */
export const pnpm = (cwd, ...args) => run(cwd, "npx", "-y", readManifest(ROOT).packageManager, ...args);

/** A user's project with this package.json. */
export function newProject(manifest = {}) {
  const folder = newFolder();
  writeFileSync(join(folder, "package.json"), JSON.stringify({ name: "user", private: true, ...manifest }));
  return folder;
}
