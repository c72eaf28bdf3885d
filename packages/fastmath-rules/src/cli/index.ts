#!/usr/bin/env node
import { run } from "./run.ts";

// A reader such as `head` may close the pipe early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});
const rewriteLine = (text: string): void => void process.stderr.write(`\r\x1b[K${text}`);
const isTerminal = process.stderr.isTTY && process.env.TERM !== "dumb";
const { status, stdout, stderr } = run(process.argv.slice(2), isTerminal ? rewriteLine : undefined);
process.stdout.write(stdout);
process.stderr.write(stderr);
process.exitCode = status;
