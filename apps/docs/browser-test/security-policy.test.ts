import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { packages, ROOT } from "../../../tooling/workspace.ts";
import { launchChromium, watchedPage } from "./support/browser.ts";
import { uses } from "./support/probe.js";
import { STRICT_POLICY, serveSite } from "./support/server.ts";

let browser = null;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser?.close());

async function openBlank(policy, extra) {
  const server = await serveSite({
    policy,
    extra: { "/blank.html": '<!doctype html><link rel="icon" href="/icon.svg">', ...extra },
  });
  onTestFinished(server.close);
  const watched = await watchedPage(browser, server.origin);
  await watched.page.goto("/blank.html");
  return watched;
}

// A script of the page's own, since the policy does not bind code that the debugger evaluates.
const RUNNER = `
  import { uses } from "/probe.js";
  let instances = 0;
  WebAssembly.Instance = class extends WebAssembly.Instance {
    constructor(...args) { super(...args); instances++; }
  };
  const results = {}, onWebAssembly = [];
  for (const [name, use] of Object.entries(uses)) {
    const before = instances;
    results[name] = use();
    if (instances > before) onWebAssembly.push(name);
  }
  window.outcome = { results, onWebAssembly };`;

test.for([
  ["forbids", STRICT_POLICY, []],
  [
    "allows",
    "default-src 'self' 'wasm-unsafe-eval'",
    ["ieee-core", "interval-arith", "interval-tree", "logprob"],
  ],
])(
  "where the policy %s WebAssembly, every package gives Node's results",
  async ([, policy, onWebAssembly]) => {
    const { outputFiles } = await build({
      entryPoints: [join(import.meta.dirname, "support/probe.js")],
      bundle: true,
      format: "esm",
      write: false,
      // Otherwise the packages' own `paths` would lead from their built files back to the sources.
      tsconfigRaw: {},
    });
    const { page, faults } = await openBlank(policy, {
      "/probe.js": outputFiles[0].text,
      "/runner.js": RUNNER,
    });
    await page.addScriptTag({ url: "/runner.js", type: "module" });

    const results = Object.fromEntries(packages().map(({ name }) => [name, uses[name]()]));
    expect(faults).toEqual([]);
    expect(await page.evaluate(() => window.outcome)).toEqual({ results, onWebAssembly });
  },
);

test("the manual's import map works with no bundler", async () => {
  const manual = readFileSync(join(import.meta.dirname, "../toolchains.md"), "utf8");
  const [, markup] = /```html\n(.*?)```/s.exec(manual);
  const installed = ["ieee-core", "interval-arith"].flatMap((name) => {
    const dist = join(ROOT, "packages", name, "dist");
    return readdirSync(dist)
      .filter((file) => file.endsWith(".js"))
      .map((file) => [`/node_modules/@ulpwise/${name}/dist/${file}`, readFileSync(join(dist, file))]);
  });
  const { page, faults } = await openBlank(STRICT_POLICY, {
    ...Object.fromEntries(installed),
    "/blank.html": `<!doctype html><link rel="icon" href="/icon.svg">${markup}`,
  });
  expect(faults).toEqual([]);
  expect(await page.locator("body").textContent()).toBe("[1.4142135623730949, 1.4142135623730952]");
});

test("the watch on a page notices each kind of fault", async () => {
  const other = await serveSite();
  onTestFinished(other.close);
  const { page, faults } = await openBlank("img-src *");
  await page.evaluate((elsewhere) => {
    console.error("logged");
    new Image().src = "/missing.svg";
    new Image().src = elsewhere;
    setTimeout(() => {
      throw new Error("thrown");
    });
  }, `${other.origin}/icon.svg`);
  await expect
    .poll(() => faults.map((fault) => fault.split(":")[0]))
    .toEqual(expect.arrayContaining(["console", "404", "another origin", "uncaught"]));
});
