import type { Outline } from "../task.ts";

export const outlines: Outline[] = [
  {
    entries: {
      "ordered-float":
        "An order for all numbers, NaN included, with fast sorts, database keys and types that keep NaN out.",
    },
    tasks: [
      {
        title: "Sort and search",
        introduction:
          "Sorts that put NaN last and never scramble the rest, and binary search in what they sorted.",
        names: "sort sortBy argsort lowerBound upperBound",
      },
      {
        title: "Compare",
        introduction: "`(a, b) => a - b` breaks on NaN. These comparators do not, and they combine.",
        names: "compare equals by thenBy reverse lexicographic min max clamp",
      },
      {
        title: "Store and hash",
        introduction:
          "Keep any number in JSON, in a hash table, or as a key whose bytes sort as the numbers do.",
        names: "toJson fromJson toSortableBytes fromSortableBytes hash canonicalize",
      },
      {
        title: "Checked types",
        introduction: "Plain numbers at run time, checked once where they enter your program.",
        names: "NotNan Finite PositiveSign constrain Constraint PositiveSignConstraint",
      },
    ],
  },
];
