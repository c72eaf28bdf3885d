import { UsageError } from "./arguments.ts";
import { EXPLAIN_HELP, explain } from "./explain.ts";
import { IMPROVE_HELP, improveCommand, type ShowStatus } from "./improve.ts";
import { TRANSFORM_HELP, transformCommand } from "./transform.ts";

const HELP = `Usage: fastmath COMMAND [options]

  improve EXPRESSION   rewrite a formula so that it loses fewer digits
  explain EXPRESSION   print each rewrite, and the proved error bound before and after
  transform FILE       print a file with its "use fastmath" functions rewritten

All take --json and --help.
Exit status: 0 done, 1 the input was refused, 2 the command line was.
`;

const COMMANDS = {
  improve: { help: IMPROVE_HELP, run: improveCommand },
  explain: { help: EXPLAIN_HELP, run: explain },
  transform: { help: TRANSFORM_HELP, run: transformCommand },
};

/** What a run prints, and its exit status. */
export interface Outcome {
  readonly status: number;
  readonly stdout: string;
  readonly stderr: string;
}

/** `physics.ts` and `src/physics.ts` are valid JavaScript, so nothing else would say that no file was read. */
function noteOnFileName(name: string, args: readonly string[]): string {
  const file = args.find((arg) => /^[\w./\\-]+\.([cm]?[jt]sx?|vue|svelte)$/.test(arg));
  if (file === undefined || (name !== "explain" && name !== "improve")) return "";
  return `fastmath: ${name} reads a formula, not a file. For a file, use: fastmath transform ${file}\n`;
}

/** Runs the command line `args`. A slow command tells `showStatus` how far it has come. */
export function run(args: readonly string[], showStatus: ShowStatus = () => {}): Outcome {
  const [name, ...rest] = args;
  const command = Object.hasOwn(COMMANDS, name) ? COMMANDS[name as keyof typeof COMMANDS] : undefined;
  if (name === undefined) return { status: 2, stdout: "", stderr: HELP };
  if (name === "help" || args.includes("--help") || args.includes("-h")) {
    return { status: 0, stdout: command?.help ?? HELP, stderr: "" };
  }
  const note = noteOnFileName(name, rest);
  try {
    if (!command) throw new UsageError(`unknown command "${name}"`);
    let stderr = note;
    const warn = (warning: string): void => {
      stderr += `fastmath: ${warning}\n`;
    };
    const stdout = command.run(rest, warn, showStatus);
    return { status: 0, stdout, stderr };
  } catch (error) {
    const message = `${note}fastmath: ${(error as Error).message}\n`;
    if (!(error instanceof UsageError)) return { status: 1, stdout: "", stderr: message };
    return { status: 2, stdout: "", stderr: `${message}See fastmath ${command ? `${name} ` : ""}--help.\n` };
  }
}
