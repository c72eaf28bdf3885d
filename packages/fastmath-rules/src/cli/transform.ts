import { readFileSync } from "node:fs";
import { describeAt } from "../source/stray-directives.ts";
import { transform } from "../transform.ts";
import { readArguments } from "./arguments.ts";

/** What `fastmath transform --help` prints. */
export const TRANSFORM_HELP = `Usage: fastmath transform FILE [options]

Prints FILE with its "use fastmath" functions rewritten. The file itself is not changed.
Its extension selects JavaScript, TypeScript, JSX, Vue or Svelte. With - for FILE, reads standard input.
A directive that is misspelt or misplaced gets a warning on standard error.

  --json   print JSON: the code, its source map, the steps and the warnings
  --help   print this
`;

function decode(bytes: Buffer, name: string): string {
  const encoding = { fffe: "utf-16le", feff: "utf-16be" }[bytes.subarray(0, 2).toString("hex")] ?? "utf-8";
  const refusal = new Error(`${name} is not UTF-8, or UTF-16 with a byte-order mark; save it as UTF-8`);
  // UTF-16 and UTF-32 without their mark can pass for the encoding above, with a NUL among the first characters.
  try {
    const text = new TextDecoder(encoding, { fatal: true, ignoreBOM: encoding === "utf-8" }).decode(bytes);
    if (!text.slice(0, 4).includes("\0")) return text;
  } catch (cause) {
    refusal.cause = cause;
  }
  throw refusal;
}

/** Runs `fastmath transform`, and returns what it prints. */
export function transformCommand(args: readonly string[], warn: (message: string) => void): string {
  const [{ json }, path] = readArguments(args, { json: { type: "boolean" } }, "file");
  const filename = path === "-" ? "stdin" : path;
  let bytes: Buffer;
  try {
    bytes = readFileSync(path === "-" ? 0 : path);
  } catch (cause) {
    throw new Error(`cannot read ${filename}: ${(cause as Error).message.replace(/^\w+: |,.*$/g, "")}`, {
      cause,
    });
  }
  const result = transform(decode(bytes, filename), { filename });
  for (const warning of result.warnings) warn(describeAt(filename, warning));
  return json ? `${JSON.stringify(result, undefined, 2)}\n` : result.code;
}
