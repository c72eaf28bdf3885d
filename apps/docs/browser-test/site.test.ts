import { existsSync, readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { packages } from "../../../tooling/workspace.ts";
import { SITE } from "./support/server.ts";
import { useSite } from "./support/site.ts";

const open = useSite();
const PHONE = { viewport: { width: 360, height: 720 } };

describe("every page", () => {
  const paths = readdirSync(SITE, { recursive: true })
    .filter((file) => file.endsWith(".html") && file !== "404.html")
    .map((file) => `/${file}`);
  const pages = new Map();

  test.for(paths)("%s loads cleanly and fits a phone", async (path) => {
    const page = await open(path, PHONE);
    // A folded chart is drawn when it is first shown.
    await page.evaluate(() => {
      for (const fold of document.querySelectorAll("main details")) fold.open = true;
    });
    await page.locator("[data-state=working], .chart:empty").first().waitFor({ state: "detached" });
    const found = await page.evaluate(() => ({
      ids: Array.from(document.querySelectorAll("[id]"), ({ id }) => id),
      links: Array.from(document.links)
        .filter((link) => link.origin === location.origin)
        .map(({ pathname, hash }) => [
          pathname.replace(/\/$/, "/index.html"),
          decodeURIComponent(hash.slice(1)),
        ]),
      overflow: document.documentElement.scrollWidth - innerWidth,
      wrapsCode: Array.from(document.querySelectorAll("pre code")).some(
        (code) => getComputedStyle(code).whiteSpace !== "pre",
      ),
      // VitePress leaves the directive in place when the file is missing.
      lacksInclude: document.body.innerHTML.includes("@include"),
    }));
    pages.set(path, found);
    expect(found.overflow).toBeLessThanOrEqual(0);
    expect(found).toMatchObject({ wrapsCode: false, lacksInclude: false });
  });

  test("has links and anchors that lead somewhere", () => {
    expect([...pages.keys()]).toEqual(paths);
    expect(paths).toContain("/reference/api/interval-arith/solve.html");
    const faults = [...pages].flatMap(([path, { links }]) =>
      links
        .filter(
          ([target, anchor]) => !pages.has(target) || (anchor && !pages.get(target).ids.includes(anchor)),
        )
        .map(([target, anchor]) => `${path} links to ${target}#${anchor}`),
    );
    expect(faults).toEqual([]);
  });
});

test("the first page leads to each package's guide", async () => {
  const page = await open("/");
  for (const { name } of packages()) {
    expect(await page.locator(`.VPFeatures a[href="/guide/${name}.html"]`).count(), name).toBe(1);
  }
});

test("the API reference has a heading for every export, and an overview's names link to it", async () => {
  const page = await open("/reference/logprob.html");
  for (const specifier of packages().flatMap(({ specifiers }) => specifiers)) {
    const path = `${SITE}/reference/api/${specifier.replace("@ulpwise/", "")}`;
    const tasks = existsSync(path) ? readdirSync(path).filter((file) => file.endsWith(".html")) : [];
    const html = [`${path}.html`, ...tasks.map((file) => `${path}/${file}`)].map((file) =>
      readFileSync(file, "utf8"),
    );
    const headings = html.flatMap((text) =>
      Array.from(text.matchAll(/<h2 [^>]*>([^<]+)/g), ([, heading]) => heading.replace(/\W/g, "")),
    );
    expect(headings, specifier).toEqual(expect.arrayContaining(Object.keys(await import(specifier))));
  }
  await page.locator("main td").getByRole("link", { name: "logSumExp", exact: true }).click();
  await page.getByRole("heading", { level: 1, name: "Add and subtract" }).waitFor();
});

test.for([
  [
    "/limits.html",
    "ieee-core",
    "infinitable",
    "interval-arith",
    "interval-set",
    "interval-tree",
    "unit-interval",
  ],
  ["/stored-formats.html", "infinitable", "interval-arith", "interval-set", "interval-tree", "ordered-float"],
])("%s gathers its sections from the READMEs", async ([path, ...names]) => {
  const page = await open(path);
  const sections = await page.locator("main h2").evaluateAll((headings) => headings.map(({ id }) => id));
  expect(sections).toEqual(expect.arrayContaining(names));
});

test("search finds an export, by keyboard alone", async () => {
  const page = await open("/guide/");
  await page.keyboard.press("/");
  await page.locator(".VPLocalSearchBox input:focus").waitFor();
  await page.keyboard.type("mulRevToPair");
  await page.locator(".VPLocalSearchBox .result.selected[href$='#mulrevtopair']").waitFor();
  await page.keyboard.press("Enter");
  await expect.poll(() => page.url()).toMatch(/\/reference\/api\/interval-arith.*#mulrevtopair$/);
});

test("charts follow the system's dark mode, and the switch", async () => {
  const page = await open("/live/logprob.html", { colorScheme: "dark" });
  const line = page.locator(".chart [aria-label=line]").last();
  const colour = () => line.evaluate((element) => getComputedStyle(element).stroke);
  const dark = await colour();
  await page
    .getByRole("switch", { name: /light theme/ })
    .first()
    .click();
  await expect.poll(colour).not.toBe(dark);
});

test("the benchmark page draws slower work in another colour, and folds every result away", async () => {
  const { rows, figures, machine } = JSON.parse(
    readFileSync(new URL("../../bench/results.json", import.meta.url), "utf8"),
  );
  const page = await open("/benchmarks.html");
  await page.locator(".chart:visible:empty").first().waitFor({ state: "detached" });
  const text = await page.locator("main").textContent();
  expect(text).toContain(machine.cpu);
  expect(text).not.toMatch(/target/i);
  const colourOf = (word) =>
    page
      .locator(".chart text", { hasText: word })
      .first()
      .evaluate((label) => getComputedStyle(label).fill);
  expect(await colourOf(/× slower/)).not.toBe(await colourOf(/× faster/));

  const compared = rows.filter(({ ratio }) => ratio);
  const cells = await page.locator("main td:first-child").allTextContents();
  expect(cells).toEqual(expect.arrayContaining([...compared, ...figures].map(({ name }) => name)));
  expect(await page.locator("tr.slower").count()).toBe(
    compared.filter(({ ratio }) => ratio.median < 1 / 1.05).length,
  );
  expect(await page.locator("tr.slower:visible").count()).toBe(0);
});
