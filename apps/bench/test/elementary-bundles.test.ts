import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { bundleOf } from "../src/harness/bundle.ts";

const ENTRY = "@ulpwise/ieee-core/elementary";

// Tables are the only typed arrays that are made from a list.
function tableLengths(entry, name) {
  const lists = bundleOf(entry, [name]).matchAll(/Float64Array\(\[([^\]]*)\]/g);
  return [...lists].map(([, list]) => list.split(",").length).sort((a, b) => a - b);
}

const POWERS_OF_TWO = [32, 64];

test.each([
  ["exp", [8, ...POWERS_OF_TWO, 512]],
  ["log", [8, 1024]],
  ["sin", [4, 5, 32, 54, 64, 1024]],
  ["atan", [4, 258]],
  ["cbrt", [12, 32, ...POWERS_OF_TWO, 64, 64]],
  ["hypot", POWERS_OF_TWO],
  ["TAU", []],
])("importing %s bundles only its own tables", (name, lengths) => {
  expect(tableLengths(ENTRY, name)).toEqual(lengths);
});

test("a kernel bundles the tables of its function alone", () => {
  expect(tableLengths("@ulpwise/ieee-core/kernels", "expBounds")).toEqual(tableLengths(ENTRY, "exp"));
});

test("a batch function bundles the tables of its scalar function alone", () => {
  expect(tableLengths("@ulpwise/ieee-core/batch", "log")).toEqual(tableLengths(ENTRY, "log"));
});

test.each([ENTRY, "@ulpwise/ieee-core/kernels"])(
  "%s keeps its code in the chunk that holds the tables",
  (entry) => {
    expect(readFileSync(createRequire(import.meta.url).resolve(entry), "utf8")).not.toMatch(/\bfunction\b/);
  },
);
