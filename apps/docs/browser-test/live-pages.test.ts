import { describe, expect, test } from "vitest";
import { useSite } from "./support/site.ts";

const open = useSite();

const PATHS = {
  Graph: "/live/graph.html",
  "Improve a formula": "/live/improve.html",
  "Float inspector": "/live/float.html",
  "Interval calculator": "/live/calculator.html",
  "Set algebra": "/live/number-line.html",
  "Tree queries": "/live/number-line.html",
  "Log probabilities": "/live/logprob.html",
  "Fast-math explainer": "/live/fastmath.html",
};

/** Opens a live panel and waits for its first result. */
async function openPanel(name, path = PATHS[name]) {
  const page = await open(path);
  const panel = page.getByRole("region", { name });
  const reaches = (state) =>
    panel.locator(".job").evaluate(async (job, state) => {
      const deadline = performance.now() + 30_000;
      while (job.dataset.state !== state) {
        if (performance.now() > deadline) throw new Error(`still ${job.dataset.state}: ${job.textContent}`);
        await new Promise(requestAnimationFrame);
      }
    }, state);
  const field = (label) => panel.getByLabel(label, { exact: true });
  await reaches("done");
  return {
    page,
    panel,
    reaches,
    field,
    press: (name) => panel.getByRole("button", { name }).first().click(),
    /** The value beside a term, once the panel has caught up with its input. */
    async fact(term) {
      await reaches("done");
      return (await panel.locator(`dt:text-is("${term}") + dd`).textContent()).trim();
    },
    async cells() {
      await reaches("done");
      return (await panel.locator("td").allTextContents()).map((text) => text.trim());
    },
  };
}

/** Whether the graph has ink in the middle of its upper right quarter, and of its lower right one. */
const inkedQuarters = (panel) =>
  panel.locator("canvas").evaluate((canvas) => {
    const { width, height } = canvas;
    const column = canvas.getContext("2d").getImageData(0.75 * width, 0, 1, height).data;
    return [0.25, 0.75].map((down) => column[4 * Math.floor(down * height) + 3] > 0);
  });

describe("the graph", () => {
  test("paints a region, and marks the proved solutions of two equations", async () => {
    const { panel, field, cells, reaches } = await openPanel("Graph");
    await field("Relation").fill("x² + y² = 25");
    await field("Second relation").fill("y = 2x - 5");
    expect(await cells()).toEqual(["Exactly one", "[0, 0]", "[-5, -5]", "Exactly one", "[4, 4]", "[3, 3]"]);
    await expect.poll(() => panel.locator(".chart circle").count()).toBe(2);
    await field("Relation").fill("x > 0 && y > 0");
    await field("Second relation").fill("");
    await reaches("done");
    expect(await inkedQuarters(panel)).toEqual([true, false]);
  });

  test("pans and zooms by mouse, wheel, keyboard and button", async () => {
    const { page, panel, field, reaches, press } = await openPanel("Graph");
    const shown = async () => {
      await reaches("done");
      return JSON.parse(await field("Range of x").inputValue()).map((end) => Math.round(10 * end) / 10);
    };
    const plane = panel.getByRole("application");
    await plane.scrollIntoViewIfNeeded();
    const { x, y, width, height } = await plane.boundingBox();
    await page.mouse.move(x + width / 4, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x + width / 2, y + height / 2, { steps: 5 });
    await page.mouse.up();
    expect(await shown()).toEqual([-12, 4]);
    await page.mouse.wheel(0, 100);
    await expect.poll(shown).toEqual([-16, 8]);
    await page.keyboard.press("ArrowRight");
    expect(await shown()).toEqual([-13.6, 10.4]);
    await press("Zoom in");
    expect(await shown()).toEqual([-9.6, 6.4]);
  });

  test("is live on the first page", async () => {
    const { panel } = await openPanel("Graph", "/");
    expect(await panel.locator(".note").textContent()).toBe("6 proved solutions in view, and no other.");
  });
});

test.for([
  ["Graph", "Relation", "y = 2x + 1"],
  ["Improve a formula", "Ranges", "x=1..2"],
  ["Float inspector", "Number", "0.1 + 0.2"],
  ["Interval calculator", "Domain", "[-pi, pi]"],
  ["Set algebra", "Set A", "x=1..2"],
  ["Tree queries", "Query", "[-pi, pi]"],
  ["Log probabilities", "Chance under A", "1/6"],
  ["Fast-math explainer", "Expression", "2x/7"],
])("%s takes %s as %s, and keeps it in the address", async ([name, label, text]) => {
  const { page, field, reaches } = await openPanel(name);
  await field(label).fill(text);
  await reaches("done");
  await expect.poll(() => [...new URL(page.url()).searchParams.values()]).toEqual([text]);
  const again = await openPanel(name, page.url());
  expect(await again.field(label).inputValue()).toBe(text);
});

describe("good input", () => {
  test("a formula comes back improved, with its error before and after", async () => {
    const { panel, field, fact } = await openPanel("Improve a formula");
    await field("Formula").fill("e^x - 1");
    expect([await fact("Read as"), await fact("Use this")]).toEqual(["Math.exp(x) - 1", "Math.expm1(x)"]);
    const dots = (color) => panel.locator(`.chart [aria-label=dot][fill*=${color}] circle`).count();
    await expect.poll(async () => Math.min(await dots("amber"), await dots("blue"))).toBeGreaterThan(1000);
  });

  test("the inspector shows the exact value, steps to a neighbour and flips bits by keyboard", async () => {
    const { page, panel, field, fact, press } = await openPanel("Float inspector");
    expect(await fact("Exact value")).toBe("0.1000000000000000055511151231257827021181583404541015625");
    expect(await fact("Your text")).toBe("Rounded up");
    await field("Number").fill(" 1 ");
    expect(await fact("Bit pattern")).toBe("3ff0000000000000");
    await press("Next up");
    expect(await fact("Shortest decimal")).toBe("1.0000000000000002");

    await panel.getByRole("button", { name: "sign, bit 63" }).focus();
    await page.keyboard.press("ArrowRight");
    await page.keyboard.press("Space");
    expect(await fact("Class")).toBe("signalling NaN, positive");
    expect(await fact("Payload")).toBe("1");

    await field("Number").fill("0.1");
    await field("Format").selectOption("Float (binary32)");
    expect(await fact("Exact value")).toBe("0.100000001490116119384765625");
    expect(await fact("Shortest decimal")).toBe("0.1");
  });

  test("the calculator draws an enclosure, with proved roots and poles", async () => {
    const { panel, field, fact, cells } = await openPanel("Interval calculator");
    await field("Function").fill("(t^2 - 2) / (t - 1)");
    await field("Domain").fill("[0, 3]");
    expect(await fact("Roots")).toMatch(/^1 proved/);
    expect(await fact("Poles")).toBe("1 proved, 0 undecided");
    const listed = await cells();
    const holds = (verdict, x) => {
      const [lo, hi] = JSON.parse(listed[listed.indexOf(verdict) + 1]);
      return lo <= x && x <= hi && hi - lo < 1e-9;
    };
    expect([holds("Exactly one root", Math.SQRT2), holds("A pole", 1)]).toEqual([true, true]);
    await expect.poll(() => panel.locator(".chart rect").count()).toBeGreaterThan(300);
    expect(await panel.locator(".chart [aria-label=dot][fill*=green] circle").count()).toBe(1);
    expect(await panel.locator(".chart [aria-label=rule][stroke*=red] line").count()).toBe(1);

    await field("Function").fill("1");
    expect(await fact("All values lie in")).toBe("[1, 1]");
    expect(Number(await panel.locator(".chart rect").first().getAttribute("height"))).toBeGreaterThan(1);
  });

  test("sets keep their open ends, and join over the integers", async () => {
    const { panel, field, fact } = await openPanel("Set algebra");
    await field("Set A").fill("[1, 2]");
    await field("Set B").fill("[3, 4]");
    expect(await fact("A ∪ B")).toBe("[1, 2] ∪ [3, 4]");
    expect(await fact("not A")).toBe("(-∞, 1) ∪ (2, +∞)");
    await expect.poll(() => panel.locator(".chart circle[fill*=bg]").count()).toBe(2);
    await field("Domain").selectOption("Integers");
    expect(await fact("A ∪ B")).toBe("[1, 4]");
  });

  test("a tree query counts touching ends only when closed", async () => {
    const { field, fact } = await openPanel("Tree queries");
    await field("Entries").fill("1 2 first\n\n2, 5, second\n7 9");
    await field("Query").fill("2 7");
    expect(await fact("Yours among them")).toBe("second");
    await field("Ends").selectOption("Closed");
    expect(await fact("Yours among them")).toBe("first, second, line 4");
    await field("Add at random").selectOption("A thousand more");
    expect(await fact("Overlaps")).toMatch(/ of 1,003 entries$/);
  });

  test("logarithms carry on where doubles underflow", async () => {
    const { field, cells } = await openPanel("Log probabilities");
    await field("Chance under A").fill("10%");
    await field("Chance under B").fill("0.1");
    await field("Observations").fill("1,000");
    expect((await cells()).join("|")).toMatch(/^Likelihood of A\|0\|1(\.0+)?e-1000\|.*\|NaN\|0\.500000$/);
  });

  test("the explainer rewrites only as far as it may, and bounds the error", async () => {
    const { panel, field, fact, cells } = await openPanel("Fast-math explainer");
    await field("Expression").fill("x / 10");
    expect(await fact("Rewritten")).toBe("x * 0.1");
    expect((await cells()).slice(1)).toEqual(["x / 10", "x * 0.1"]);
    expect(await fact("Error rewritten")).toMatch(/^at most [\d.]+e-17$/);
    await panel.getByRole("checkbox", { name: /^reciprocal/ }).uncheck();
    expect(await fact("No rewrite helps")).toBe("x / 10");
  });
});

test.for(Object.keys(PATHS).filter((name) => name !== "Tree queries"))(
  "%s: the examples work",
  async (name) => {
    const { panel, reaches } = await openPanel(name);
    const buttons = await panel.locator(".examples button").filter({ hasNotText: "Long work" }).all();
    expect(buttons.length).toBeGreaterThan(2);
    for (const button of buttons) {
      await button.click();
      await reaches("done");
    }
  },
);

test.for([
  ["Graph", "Second relation", "y = 1/2x", /Write 1\/\(2\*x\) or/, "x"],
  ["Improve a formula", "Formula", "1 - cosx", /Did you mean cos\(x\)/, "c"],
  ["Float inspector", "Number", "1.5x3", /Expected the end of the number/, "x"],
  ["Interval calculator", "Function", "1 + sinn(x)", /sinn/, "s"],
  ["Set algebra", "Set B", "[1, 2] & [3, 4]", /Expected "∪" or the end/, "&"],
  ["Tree queries", "Entries", "1 2\n3 4o lunch", /Expected/, "o"],
  ["Log probabilities", "Chance under B", "0,5", /Expected/, ","],
  ["Fast-math explainer", "Expression", "x + * 2", /Expected a number/, "*"],
])("%s: a mistake is explained and pointed at", async ([name, label, text, message, culprit]) => {
  const { panel, field, reaches } = await openPanel(name);
  const original = await field(label).inputValue();
  await field(label).fill(text);
  await reaches("failed");
  expect(await panel.getByRole("alert").textContent()).toMatch(message);
  expect(await panel.locator("mark").textContent()).toBe(culprit);
  expect(await field(label).getAttribute("aria-invalid")).toBe("true");
  await field(label).fill(original);
  await reaches("done");
  expect(await panel.getByRole("alert").count()).toBe(0);
});

describe("typed markup stays text", () => {
  const MARKUP = "<u>{{1}}</u>";

  test.for(Object.keys(PATHS))("in the messages of %s", async (name) => {
    const { panel, reaches } = await openPanel(name);
    for (const box of await panel.getByRole("textbox").all()) {
      const original = await box.inputValue();
      await box.fill(MARKUP);
      await reaches("failed");
      expect(await panel.getByRole("alert").count()).toBe(1);
      expect(await panel.locator("u").count()).toBe(0);
      await box.fill(original);
      await reaches("done");
    }
  });

  test("from the address", async () => {
    const page = await open(
      `/live/calculator.html?${new URLSearchParams({ expression: MARKUP, maxSteps: MARKUP })}`,
    );
    await page.getByRole("alert").waitFor();
    expect(await page.getByLabel("Function", { exact: true }).inputValue()).toBe(MARKUP);
    expect(await page.getByLabel("Root search").inputValue()).toBe("10000");
    expect(await page.locator("u").count()).toBe(0);
  });

  test("in a label of the tree and its picture", async () => {
    const { panel, field, fact } = await openPanel("Tree queries");
    await field("Entries").fill(`0 100 ${MARKUP}`);
    expect(await fact("Yours among them")).toBe(MARKUP);
    await expect.poll(() => panel.locator(".chart svg").textContent()).toContain("<u>{{1}}");
    expect(await panel.locator("u").count()).toBe(0);
  });

  test("in rewritten code", async () => {
    const { panel, field, fact } = await openPanel("Fast-math explainer");
    await field("Expression").fill(`f("${MARKUP}") / 10`);
    expect(await fact("Rewritten")).toContain(MARKUP);
    expect(await panel.locator("u").count()).toBe(0);
  });
});

describe("long work", () => {
  test.for([
    ["Interval calculator", "Function", "sin(1000/x)", /steps of the root search/, "Tangent"],
    ["Log probabilities", "Chance under A", "0.999999991", /observations multiplied/, "Underflow"],
  ])(
    "%s stays responsive, and can be stopped or overtaken",
    async ([name, label, text, progress, example]) => {
      const { page, panel, field, reaches, press } = await openPanel(name);
      await press("Long work");
      await field(label).fill(text);
      await panel.getByText(progress).waitFor();
      await page.evaluate(async () => {
        for (let frame = 0; frame < 10; frame++) await new Promise(requestAnimationFrame);
      });
      await press("Stop");
      await reaches("stopped");
      await expect.poll(() => page.workers().length).toBe(0);

      await press("Run again");
      await panel.getByText(progress).waitFor();
      await press(example);
      await reaches("done");
      await expect.poll(() => page.workers().length).toBe(1);
    },
  );

  test.for(Object.keys(PATHS))("%s computes in a worker, which Stop ends", async (name) => {
    const { page, panel, reaches, press } = await openPanel(name);
    // Whatever the input, each worker now takes for ever.
    const stall = () => {
      self.postMessage = () => {
        console.log("stalled");
        for (;;);
      };
    };
    await expect.poll(() => page.locator("[data-state=working]").count()).toBe(0);
    const workers = page.workers();
    for (const worker of workers) await worker.evaluate(stall);
    const stalled = page.waitForEvent("console", (message) => message.text() === "stalled");
    await panel.getByRole("textbox").first().press("Space");
    await stalled;
    await press("Stop");
    await press("Run again");
    await reaches("done");
    expect(page.workers().some((worker) => !workers.includes(worker))).toBe(true);
  });
});
