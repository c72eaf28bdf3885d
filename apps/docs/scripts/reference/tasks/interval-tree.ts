import type { Outline } from "../task.ts";

export const outlines: Outline[] = [
  {
    entries: {
      "interval-tree":
        "Find which of many intervals overlap a query. `IntervalTree` is built once and is the faster; `MutableIntervalTree` can change. Both answer the same questions.",
    },
    tasks: [
      {
        title: "Build a tree",
        introduction: "From objects, from arrays of starts and ends, or one entry at a time.",
        names: "IntervalTree .from .fromArrays .builder IntervalTreeBuilder TreeOptions",
      },
      {
        title: "Change a tree",
        introduction: "Each entry has an id, by which you read or remove it later.",
        names: "MutableIntervalTree .insert .remove .removeOverlapping .clear .clone .toTree",
      },
      {
        title: "Find overlaps",
        introduction:
          "Take the values, the entries, their indices or only their number. The less you ask for, the faster it is.",
        names: ".search .query .stab .find .overlaps .count .forEachOverlap",
      },
      {
        title: "Ask many at once",
        introduction: "For thousands of queries, or for comparing two collections.",
        names: ".countMany .searchMany .cursor Cursor .overlappingPairs .unionAndIntersect",
      },
      {
        title: "Neighbours and coverage",
        introduction: "What is nearest, how much is covered, and how deeply.",
        names: ".nearest .nearestTo .merged .coverage .depth",
      },
      {
        title: "Store and send",
        introduction: "A stored tree opens in every later release.",
        names: ".toBuffer .fromBuffer .toJSON .fromJSON",
      },
    ],
  },
];
