import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { observedError } from "@ulpwise/tooling/mpfr/formulas";
import { afterAll, expect, test } from "vitest";
import { run } from "../src/cli/run.ts";
import { errorBound } from "../src/index.ts";

const folder = mkdtempSync(join(tmpdir(), "fastmath-"));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}
const source = (body) => `// π\r\nconst f = (x: number) => { "use fastmath"; return ${body}; };\r\n`;

test("explain prints the steps and both bounds", () => {
  const { status, stdout } = run(["explain", "x**3 / 7", "--range", "x=1..2"]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/power-3 +x \*\* 3 +→ +x \* x \* x\n/);
  const printed = Number(/before: (.*)/.exec(stdout)[1]);
  expect(printed / errorBound("x**3 / 7", { x: [1, 2] }).absolute).toSatisfy(
    (ratio) => ratio >= 1 && ratio < 1.01,
  );
  expect(stdout).toMatch(/after: +\d\.\d\de-16\n$/);
});

test("explain --json keeps infinities, and takes leading minus signs", () => {
  const { stdout } = run([
    "explain",
    "-x * 1 / y",
    "--range=x=-2..-.5",
    "--range",
    "y=−1..inf",
    "--families",
    "nan",
    "--json",
  ]);
  expect(JSON.parse(stdout)).toMatchObject({
    expression: "-x * 1 / y",
    code: "-x / y",
    after: { absolute: "Infinity" },
  });
});

test.each([
  "(1e16 + 1 - 1e16) * x",
  "x / 49",
  "x * (1.00000000000000001 * 1)",
  "x * (0.1 + 0.2 - 0.3)",
  "x**3 / 7",
])("the bound after rewriting %s is a distance from its own exact value", (expression) => {
  const { code, after } = JSON.parse(run(["explain", expression, "--range", "x=2..2", "--json"]).stdout);
  const error = observedError(code, ["x"], expression)({ x: 2 });
  expect(error).toBeGreaterThan(0);
  expect(after.absolute).toBeGreaterThanOrEqual(error);
});

test.each([
  [["--range", "x=1..2", "--range", "x=3..4"], 2, /given twice/],
  [["--range", "x=inf..inf"], 2, /no real number/],
  [["--range", "x=1..2", "--max-error", "-1"], 2, /--max-error must be 0 or more/],
  [["--max-error", "1"], 1, /add --range x=LO..HI/],
])("explain refuses %j", (args, status, message) =>
  expect(run(["explain", "x", ...args])).toEqual({
    status,
    stdout: "",
    stderr: expect.stringMatching(message),
  }),
);

test.each([[["--range", "x=[1,2]"]], [["--range=x = [ 1, 2 ]"]], [["x=[1,2]"]], [["x=1..2"]]])(
  "%j is a range",
  (args) =>
    expect(run(["explain", "x / 3", ...args])).toEqual(run(["explain", "x / 3", "--range", "x=1..2"])),
);

test("explain bounds a conditional", () => {
  const expression = "x < 1.5 ? x ** 3 : x / 7";
  const { code, after } = JSON.parse(run(["explain", expression, "x=1..2", "--json"]).stdout);
  expect(code).toContain("x * x * x");
  expect(after.absolute).toBeGreaterThanOrEqual(observedError(code, ["x"], expression)({ x: 1.3 }));
  expect(after.absolute).toBeLessThan(1e-14);
});

test("improve prints the new formula, labels its figures, and clears its progress", () => {
  const lines = [];
  const { status, stdout } = run(["improve", "Math.exp(x) - 1", "x=[1e-9,1e-3]"], (line) => lines.push(line));
  expect(status).toBe(0);
  expect(stdout).toContain("\nMath.expm1(x)\n");
  expect(stdout).toMatch(
    /sampled, mean bits +\d\d\.\d +0\.0\n.*\nproved, absolute .*\nproved, relative +\S+ +\d\.\d\de-16\n$/,
  );
  expect(lines).toContainEqual(expect.stringMatching(/^searching… \d+%$/));
  expect(lines.at(-1)).toBe("");
});

test("improve --json gives the result", () =>
  expect(JSON.parse(run(["improve", "x * y", "--json"]).stdout)).toMatchObject({
    code: "x * y",
    after: { meanBits: 0 },
    proved: { after: { absolute: "Infinity" } },
  }));

test("a range may end at a constant", () => {
  const { before } = JSON.parse(run(["explain", "x", "x=[-1/2, 2*pi]", "--json"]).stdout);
  expect(before.range).toEqual([-0.5, 2 * Math.PI]);
});

test("explain names the ranges that a bound lacks", () =>
  expect(run(["explain", "x ** 3 + y", "--range", "x=1..2"]).stdout).toContain(
    "no error bound: add --range y=LO..HI",
  ));

test.each([
  ["UTF-8", Buffer.from(source("x ** 3"))],
  ["UTF-16LE", Buffer.from(`\ufeff${source("x ** 3")}`, "utf16le")],
  ["UTF-16BE", Buffer.from(`\ufeff${source("x ** 3")}`, "utf16le").swap16()],
])("transform prints a file in %s", (_, bytes) =>
  expect(run(["transform", file("a.ts", bytes)])).toEqual({
    status: 0,
    stdout: source("x * x * x"),
    stderr: "",
  }),
);

test("transform --json adds the map and the steps", () =>
  expect(JSON.parse(run(["transform", file("a.ts", source("x ** 3")), "--json"]).stdout)).toMatchObject({
    map: { version: 3 },
    steps: [{ rule: "power-3", line: 2 }],
  }));

test.each([[["--help"]], [["explain", "--help"]], [["transform", "-h"]]])("%j prints usage", (args) =>
  expect(run(args)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(`Usage: fastmath ${args.at(-2) ?? "COMMAND"}`),
  }),
);

test.each([
  [[], 2, /Usage/],
  [["explian"], 2, /unknown command "explian"/],
  [["explain"], 2, /expected one expression/],
  [["explain", "x", "+", "1"], 2, /in quotes, got 3/],
  [["explain", "x", "--rang", "x=1..2"], 2, /--rang/],
  [["explain", "x", "--range", "x=1"], 2, /NAME=LO\.\.HI/],
  [["explain", "x", "x=0..1e"], 2, /"1e" is not a number/],
  [["explain", "x", "x=0..y"], 2, /"y" is not a number/],
  [["explain", "x", "--range", "x=..2"], 2, /"" is not a number/],
  [["explain", "x", "--range", "x=2..1"], 2, /2 is above 1/],
  [["explain", "x", "--families", "fast"], 2, /unknown family "fast"/],
  [["improve", "x ^ 2"], 1, /a power is written \*\*/],
  [["improve", "Math.log(x)", "x=[-2,-1]"], 1, /no finite value/],
  [["improve", "x", "x=[1;2]"], 2, /NAME=\[LO,HI\]/],
  [["explain", "x +"], 1, /expression at 1:4/],
  [["explain", "x / 3", "--range", "x=1..2", "--max-error", "1e-30"], 1, /only proved to/],
  [["transform", join(folder, "absent.js")], 1, /cannot read .*absent\.js: no such file/],
  [["transform", file("bad.js", '\n"use fastmath: x"')], 1, /bad\.js:2:1: unknown family/],
  [["transform", file("latin.js", Buffer.from("// é", "latin1"))], 1, /not UTF-8/],
  [["transform", file("unmarked.js", Buffer.from("f()", "utf16le"))], 1, /not UTF-8/],
])("refusal %# exits with its status", (args, status, message) =>
  expect(run(args)).toEqual({ status, stdout: "", stderr: expect.stringMatching(message) }),
);

test("the program reads standard input and sets its exit status", () => {
  const spawn = (input) =>
    spawnSync(process.execPath, ["--import", "tsx", "src/cli/index.ts", "transform", "-"], {
      input,
      encoding: "utf8",
    });
  expect(spawn(source("x ** 3"))).toMatchObject({ status: 0, stdout: source("x * x * x") });
  expect(spawn('"use fastmath"; (')).toMatchObject({ status: 1, stdout: "" });
});

test("a file name in place of a formula is pointed to transform", () => {
  for (const command of ["explain", "improve"])
    for (const name of ["physics.ts", "./src/physics.mjs"])
      expect(run([command, name]).stderr).toContain(`use: fastmath transform ${name}\n`);
  expect(run(["explain", "2 * event.ts"]).stderr).toBe("");
});
