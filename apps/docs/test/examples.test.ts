import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { afterAll, describe, expect, test, vi } from "vitest";
import { packages } from "../../../tooling/workspace.ts";
import { withAssertions } from "./support/assertions.ts";
import { markdownExamples } from "./support/markdown-examples.ts";
import { readTsdoc } from "./support/tsdoc.ts";

// ULPWISE_EXAMPLES=logprob keeps the examples whose place or code matches that pattern.
const only = new RegExp(process.env.ULPWISE_EXAMPLES ?? "");
const tsdoc = readTsdoc(packages());

// Inside the app, so that the examples find the built packages as an installed project would.
const scratch = join(import.meta.dirname, "../.scratch");
mkdirSync(scratch, { recursive: true });
const folder = mkdtempSync(join(scratch, "examples-"));
afterAll(() => rmSync(folder, { recursive: true }));
vi.spyOn(console, "log").mockImplementation(() => {});

let written = 0;
function write(code) {
  const path = join(folder, `${written++}.ts`);
  writeFileSync(path, `${code}\nexport {};`);
  return path;
}

const examples = [...markdownExamples(), ...tsdoc.examples]
  .filter(({ place, code }) => only.test(place) || only.test(code))
  .map((example) => ({ ...example, path: write(example.code) }));
const mistyped = write('const x: number = "1";');
const program = ts.createProgram([mistyped, ...examples.map(({ path }) => path)], {
  strict: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  types: ["node"],
});

function typeErrors(path) {
  const file = program.getSourceFile(path);
  return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map((error) =>
    ts.flattenDiagnosticMessageText(error.messageText, "\n"),
  );
}

const run = async (code) => import(write(withAssertions(code)));

test.for(examples.map((example) => [example.place, example]))("%s", async ([, { code, path }]) => {
  expect(typeErrors(path)).toEqual([]);
  await run(code);
});

test("every export has a sentence, and every function and class an example or a link to one", () => {
  expect(tsdoc.gaps.filter((gap) => only.test(gap))).toEqual([]);
});

describe("the check itself", () => {
  test("notices a type error", () => {
    expect(typeErrors(mistyped)).toHaveLength(1);
  });

  test.each(["1 + 1; // => 3", "const x = 0; // => -0", "1; // throws RangeError", "[1, // => 1\n2];"])(
    "refuses %j",
    (code) => expect(run(code)).rejects.toThrow(),
  );
});
