import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Connection } from "./cluster.ts";
import type { Tally } from "./types.ts";

const BENCH = join(import.meta.dirname, "../../..");
const GUIDE = join(BENCH, "../docs/guide/booking-calendar.md");

const ZONE_PAIRS = [
  ["Europe/Berlin", "UTC"],
  ["America/Los_Angeles", "Asia/Kathmandu"],
];

/** Saves the booking guide's files as it tells the reader to, runs them, and compares with the output that it shows. */
export function checkGuide({ host, port, user, database }: Connection): Tally {
  const blocks = readFileSync(GUIDE, "utf8").matchAll(/^```\w+ \[(.+)\]\n([\s\S]*?)^```/gm);
  const { output, ...files } = Object.fromEntries(Array.from(blocks, ([, name, text]) => [name, text]));
  const folder = mkdtempSync(join(tmpdir(), "ulpwise-guide-"));
  try {
    symlinkSync(join(BENCH, "node_modules"), join(folder, "node_modules"));
    writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
    const server = { PGHOST: host, PGPORT: String(port), PGUSER: user, PGDATABASE: database };
    const faults = ZONE_PAIRS.flatMap(([ours, theirs]) => {
      const { stdout, stderr } = spawnSync(
        process.execPath,
        ["--import", import.meta.resolve("tsx"), "main.js"],
        {
          cwd: folder,
          env: { ...server, TZ: ours, PGOPTIONS: `-c TimeZone=${theirs}` },
          encoding: "utf8",
          timeout: 120_000,
        },
      );
      return stdout === output
        ? []
        : [`with TZ ${ours} and TimeZone ${theirs} it prints\n${stdout}${stderr}`];
    });
    return { comparisons: ZONE_PAIRS.length, faults };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
