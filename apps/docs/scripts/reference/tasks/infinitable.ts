import type { Outline } from "../task.ts";

export const outlines: Outline[] = [
  {
    entries: {
      infinitable:
        "Two infinities for types that have none, such as bigints and dates. A finite value stays as it is, with no wrapper.",
    },
    tasks: [
      {
        title: "Make and inspect",
        introduction: "A value is one of your own, or one of the two constants.",
        names: "INFINITY NEG_INFINITY isFinite finite finiteOrInfinity finiteOrNegInfinity match map",
      },
      {
        title: "Compare and compute",
        introduction: "Ready for bigints and numbers, and a few lines away for any other type.",
        names: "bigints numbers comparing arithmetic Arithmetic Numeric",
      },
      {
        title: "Convert",
        introduction: "To and from text, JSON and plain numbers.",
        names: "format parse toJson fromJson toNumber fromNumber",
      },
    ],
  },
];
