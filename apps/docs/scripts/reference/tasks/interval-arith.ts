import type { Outline } from "../task.ts";

export const outlines: Outline[] = [
  {
    entries: {
      "interval-arith":
        "Arithmetic on intervals of doubles. An interval stands for a number known only to lie between two ends, and each operation returns the narrowest interval that is sure to hold the true result.",
      "interval-arith/decorated":
        "The same operations on intervals that also record whether every step so far was defined and continuous. Use them when dropping part of an input silently, as `sqrt` does with negative numbers, would mislead you.",
    },
    tasks: [
      {
        title: "Make, read and print",
        introduction:
          'Most decimals are not doubles, so write them as text: `parse("0.1")` holds a true tenth.',
        names:
          "interval point parse tryParse fromMidRad hull format toExact toBytes fromBytes numsToInterval textToInterval",
      },
      {
        title: "Decorations",
        introduction: "A decoration says what is known of the whole computation that led to an interval.",
        names: "newDec setDec intervalPart decorationPart NAI isNaI",
      },
      {
        title: "Arithmetic",
        introduction:
          "Each result holds the operation's value for every choice of numbers from its arguments. A whole number may stand for an interval.",
        names:
          "add sub mul div neg pos recip sqr sqrt fma abs min max mod sign floor ceil trunc roundTiesToEven roundTiesToAway",
      },
      {
        title: "Powers and logarithms",
        introduction:
          "Numbers at which a function has no value, such as negative ones for `log`, are left out of the result.",
        names: "exp exp2 exp10 expm1 log log2 log10 log1p logBase pow pown rootn cbrt hypot",
      },
      {
        title: "Angles and hyperbolic functions",
        introduction: "Angles are in radians.",
        names:
          "sin cos tan sinCos sec csc cot asin acos atan atan2 acot sinh cosh tanh sech csch coth asinh acosh atanh acoth",
      },
      {
        title: "Measure",
        introduction: "These turn an interval back into plain numbers: its ends, its middle and its size.",
        names: "inf sup mid rad midRad wid widthEnclosure mag mig signClass",
      },
      {
        title: "Compare and test",
        introduction:
          "Two intervals that overlap are neither less nor greater, so there is a test for each thing that you might mean.",
        names:
          "isMember hasZero isEmpty isEntire isSingleton isZero isCommonInterval equal subset interior disjoint precedes strictPrecedes less strictLess overlap",
      },
      {
        title: "Cut and join",
        introduction: "Intervals as sets of numbers, and operations whose result may come in two pieces.",
        names: "intersection convexHull split bisect divMulti powMulti",
      },
      {
        title: "Work backwards",
        introduction:
          "Given a result, which arguments could have produced it? Solvers narrow their search with these.",
        names:
          "sqrRev absRev pownRev sinRev cosRev tanRev coshRev mulRev mulRevToPair powRev1 powRev2 atan2Rev1 atan2Rev2 cancelMinus cancelPlus",
      },
      {
        title: "Constants",
        introduction: "Each holds the true value, which no double equals in the case of π and its kin.",
        names:
          "EMPTY ENTIRE ZERO ONE PI TAU E LN2 LN10 LOG2E LOG10E LOG2_10 LOG10_2 SQRT2 SQRT1_2 FRAC_PI_2 FRAC_PI_3 FRAC_PI_4 FRAC_PI_6 FRAC_PI_8 FRAC_1_PI FRAC_2_PI FRAC_2_SQRT_PI",
      },
    ],
  },
  {
    entries: {
      "interval-arith/solve":
        "Roots, systems of equations, minima, ranges and integrals, each with a proof. A solver that runs out of its budget gives a wider answer, never a wrong one.",
    },
    tasks: [
      {
        title: "Solve equations",
        introduction:
          "Every solution within a range, with no starting guess. [Solve equations](/guide/solving) shows these at work.",
        names: "roots solve Root Solutions Solution EquationOptions",
      },
      {
        title: "Ranges, minima and maxima",
        introduction:
          "The true extremes of a formula, where its variables may also have to meet constraints.",
        names: "range minimize maximize Range Minimum Maximum OptimizeOptions",
      },
      {
        title: "Integrals",
        introduction: "The area under a curve, between bounds that are sure to hold.",
        names: "integrate Integral IntegrateOptions",
      },
      {
        title: "Ranges to search, budgets and progress",
        introduction: "What all the solvers share.",
        names:
          "Bounds Bound SolveOptions Progress RangeProgress MinimizeProgress MaximizeProgress IntegrateProgress",
      },
    ],
  },
  {
    entries: {
      "interval-arith/expr":
        "Formulas written as text, such as `2x² - sin(x)`. Compile one once, then bound its value or its slopes on any ranges.",
      "interval-arith/plot":
        "Graphs of equations and inequalities in which no part of the curve can be missing. It works out the pixels, and you draw them.",
      "interval-arith/batch":
        "Operations on many intervals at once, packed as `lo, hi, lo, hi, …` in one array. Results are those of the main entry, bit for bit.",
      "interval-arith/big":
        "Intervals with as many digits as you ask for. Use them when doubles leave a result too wide.",
    },
  },
];
