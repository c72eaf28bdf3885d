import type { Outline } from "../task.ts";

export const outlines: Outline[] = [
  {
    entries: {
      logprob:
        "Probabilities kept as their logarithms, so that long products do not underflow to zero. Each function states how large its error can be.",
    },
    tasks: [
      {
        title: "Add and subtract",
        introduction: "To multiply probabilities, add their logarithms. To add probabilities, use these.",
        names:
          "logSumExp logAddExp logSubExp logMeanExp logSumExpWeighted logCumSumExp log1pExp log1mExp LogSum",
      },
      {
        title: "Distributions",
        introduction: "Turn scores into probabilities that add up to one, and draw from them.",
        names: "softmax logSoftmax entropy sampleIndex fastExp",
      },
      {
        title: "Matrices",
        introduction:
          "One step of a hidden Markov model, or of any other chain. A matrix is one flat array, row after row.",
        names: "logVecMat logMatVec maxVecMat",
      },
      {
        title: "Integrals",
        introduction: "The area under a density that is given by its logarithm.",
        names: "integrateSimpson integrateTrapezoid integrateGrid",
      },
      {
        title: "Checked types",
        introduction:
          "Plain numbers at run time, which TypeScript keeps apart from probabilities and from each other.",
        names: "LogProb LogProbConstraint Phred PhredConstraint",
      },
    ],
  },
];
