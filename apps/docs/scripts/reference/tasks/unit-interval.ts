import type { Outline } from "../task.ts";

export const outlines: Outline[] = [
  {
    entries: {
      "unit-interval":
        "A checked type for numbers from 0 to 1, and probabilities that are known only within bounds.",
    },
    tasks: [
      {
        title: "Numbers from 0 to 1",
        introduction: "For shares, opacities and probabilities. They are plain numbers at run time.",
        names: "UnitInterval UnitIntervalConstraint BoundError",
      },
      {
        title: "Probabilities within bounds",
        introduction:
          "Combine what you know of two events, with or without assuming that they are independent.",
        names: "ProbabilityInterval",
      },
    ],
  },
];
