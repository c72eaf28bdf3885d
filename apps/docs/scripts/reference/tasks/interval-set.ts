import type { Outline } from "../task.ts";

export const outlines: Outline[] = [
  {
    entries: {
      "interval-set":
        "Sets made of ranges of numbers, dates or any ordered values. Start from a domain, which says what the values are and makes the intervals.",
    },
    tasks: [
      {
        title: "Choose a domain",
        introduction:
          "A domain knows how its values compare, and whether there is anything between two of them.",
        names:
          "reals integers bigints days dates instants strings domain DomainOptions INFINITY NEG_INFINITY",
      },
      { title: "Make intervals and sets", introduction: "Every domain has these.", names: "Domain" },
      {
        title: "One interval",
        introduction: "An interval is immutable, and each of its ends is open, closed or unbounded.",
        names: "Interval",
      },
      {
        title: "Sets of intervals",
        introduction:
          "A set is immutable. Its pieces are sorted, and those that overlap or touch are joined.",
        names: "IntervalSet",
      },
      {
        title: "A set that changes",
        introduction: "For many small changes to a large set.",
        names: "MutableIntervalSet",
      },
      {
        title: "A value for each range",
        introduction: "Like a `Map` whose keys are ranges.",
        names: "IntervalMap IntervalMapOptions",
      },
    ],
  },
];
