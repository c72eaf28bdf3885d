import { readFileSync } from "node:fs";
import { type DefaultTheme, defineConfig } from "vitepress";
import { packages } from "../../../tooling/workspace.ts";
import type { Navigation } from "../scripts/reference/navigation.ts";
import { linkNames } from "./link-names.ts";

const names = packages().map(({ name }) => name);
const reference: Navigation = JSON.parse(
  readFileSync(new URL("../reference/navigation.json", import.meta.url), "utf8"),
);

const manual: DefaultTheme.SidebarItem[] = [
  { text: "Getting started", link: "/guide/" },
  { text: "Packages", items: names.map((name) => ({ text: name, link: `/guide/${name}` })) },
  {
    text: "Whole problems",
    items: [
      { text: "Solve equations", link: "/guide/solving" },
      { text: "Ranges, minima and integrals", link: "/guide/optimising" },
      { text: "Make a formula accurate", link: "/guide/accurate-formulas" },
      { text: "The same results on every engine", link: "/guide/same-results" },
      { text: "Hidden Markov models", link: "/guide/hidden-markov" },
      { text: "A booking calendar", link: "/guide/booking-calendar" },
      { text: "The nearest gene", link: "/guide/nearest-gene" },
    ],
  },
  {
    text: "Try it",
    items: [
      { text: "Graph any relation", link: "/live/graph" },
      { text: "Improve a formula", link: "/live/improve" },
      { text: "Float inspector", link: "/live/float" },
      { text: "Interval calculator", link: "/live/calculator" },
      { text: "Sets and trees", link: "/live/number-line" },
      { text: "Log probabilities", link: "/live/logprob" },
      { text: "Fast-math explainer", link: "/live/fastmath" },
    ],
  },
  {
    text: "Coming from",
    items: [
      { text: "npm libraries", link: "/from-npm" },
      { text: "Rust and Haskell", link: "/from-rust-and-haskell" },
    ],
  },
  {
    text: "Look up",
    items: [
      { text: "API reference", link: "/reference/" },
      { text: "Glossary", link: "/glossary" },
      { text: "Jest, browsers, Bun and Deno", link: "/toolchains" },
      { text: "IEEE 1788 conformance", link: "/conformance" },
      { text: "Limits", link: "/limits" },
      { text: "Stored formats", link: "/stored-formats" },
      { text: "Benchmarks", link: "/benchmarks" },
    ],
  },
];

export default defineConfig({
  title: "ulpwise",
  description: "Exact floating-point tools, interval arithmetic and interval collections for JavaScript",
  head: [["link", { rel: "icon", type: "image/svg+xml", href: "/icon.svg" }]],
  srcExclude: ["reference/parts/**", ".scratch/**"],
  metaChunk: true,
  markdown: { attrs: { disable: true }, config: (markdown) => linkNames(markdown, reference.addresses) },
  themeConfig: {
    logo: "/icon.svg",
    nav: [
      { text: "Guides", link: "/guide/", activeMatch: "^/guide/" },
      { text: "Try it", link: "/live/graph", activeMatch: "^/live/" },
      { text: "Reference", link: "/reference/", activeMatch: "^/(reference|details)/" },
      { text: "Benchmarks", link: "/benchmarks" },
    ],
    sidebar: { "/reference/": reference.sidebar, "/details/": reference.sidebar, "/": manual },
    search: { provider: "local" },
  },
  vite: {
    // The dev server does not look inside workers in advance, and would reload the page on meeting these.
    optimizeDeps: {
      include: [
        "@ulpwise/fastmath-rules > @babel/parser",
        "@ulpwise/fastmath-rules > magic-string",
        "@observablehq/plot",
      ],
    },
    worker: { format: "es" },
    build: { chunkSizeWarningLimit: 2000 },
  },
});
