import { readdirSync } from "node:fs";

const USAGE = `Usage:
  npm start                                                   a tour of the packages
  npm start -- overlap A.bed B.bed                            count the overlaps between two BED files
  npm start -- enclose "EXPRESSION" [x=[lo,hi] …] [--bits N]  enclose the value of an expression
  npm start -- solve "EQUATION" … x=[lo,hi] …                 find every solution of a system, with proof
                     [--parameter k=2±0.1] [--seconds N]`;

interface Command {
  run(args: string[], cwd: string): Promise<void> | void;
}

const COMMANDS = new Map<string, () => Promise<Command>>([
  ["overlap", () => import("./commands/overlap.ts")],
  ["enclose", () => import("./commands/enclose.ts")],
  ["solve", () => import("./commands/solve.ts")],
]);

async function tour(): Promise<void> {
  const folder = new URL("./tour/", import.meta.url);
  for (const stop of readdirSync(folder).sort()) {
    await import(new URL(stop, folder).href);
    console.log();
  }
  console.log(`Each stop is a short program in apps/docs/examples/tour.\n\n${USAGE}`);
}

// A reader such as `head` closes the pipe once it has enough, which is no failure.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
  process.exit();
});

const [name, ...args] = process.argv.slice(2);
const load = COMMANDS.get(name);
if (name === undefined) {
  await tour();
} else if (name === "help" || [name, ...args].some((word) => word === "--help" || word === "-h")) {
  console.log(USAGE);
} else if (!load) {
  console.error(`Unknown command "${name}".\n${USAGE}`);
  process.exitCode = 2;
} else {
  const command = await load();
  try {
    // npm runs scripts from the repository's root, and leaves the user's folder in INIT_CWD.
    await command.run(args, process.env.INIT_CWD ?? process.cwd());
  } catch (error) {
    console.error(`${name}: ${(error as Error).message}`);
    process.exitCode = 1;
  }
}
