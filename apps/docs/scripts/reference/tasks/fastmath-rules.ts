import type { Outline } from "../task.ts";

export const outlines: Outline[] = [
  {
    entries: {
      "fastmath-rules":
        "Rewrite arithmetic to be more accurate or faster, and prove how large its rounding error can be.",
    },
    tasks: [
      {
        title: "Make a formula accurate",
        introduction: "Find out how many digits a formula loses, and get one that loses fewer.",
        names: "improve errorBound",
      },
      {
        title: "Make code faster",
        introduction:
          "Rewrites that may change the last digits. Most projects reach them through a bundler plugin.",
        names: "optimize transform rules defineRule",
      },
    ],
  },
  {
    entries: {
      "fastmath-rules/vite": 'The plugin that applies `"use fastmath"` in Vite.',
      "fastmath-rules/rollup": 'The plugin that applies `"use fastmath"` in Rollup.',
      "fastmath-rules/esbuild": 'The plugin that applies `"use fastmath"` in esbuild.',
      "fastmath-rules/webpack": 'The plugin that applies `"use fastmath"` in webpack.',
      "fastmath-rules/webpack-loader":
        "The loader that the webpack plugin adds. You need not name it yourself.",
    },
  },
];
