import type { Outline } from "../task.ts";

export const outlines: Outline[] = [
  {
    entries: {
      "ieee-core":
        "Exact operations on doubles, which are JavaScript's ordinary numbers. Functions round to the nearest double, and many have a twin that rounds in the direction you choose.",
      "ieee-core/f32":
        "The same operations for 32-bit floats, as in a `Float32Array`. They take and return ordinary numbers, and first round each argument to a float.",
    },
    tasks: [
      {
        title: "Add without losing digits",
        introduction:
          "A loop that adds numbers rounds at every step. These compute the exact result and round once, so the order of the terms does not matter.",
        names:
          "sum dot sumAbs sumSquare sumRounded dotRounded sumAbsRounded sumSquareRounded fma twoSum twoProduct",
      },
      {
        title: "Compare and step",
        introduction:
          "Doubles are not evenly spaced. These measure and move by whole steps from one to the next, which is the fair way to ask whether two results are close.",
        names: "almostEqual ulpDistance ulp nextUp nextDown nextAfter sameSignificandBits midpoint bisect",
      },
      {
        title: "Round down or up",
        introduction:
          "JavaScript always rounds to the nearest number. These round in one direction, so that the result is a sure lower or upper bound.",
        names:
          "addDown addUp subDown subUp mulDown mulUp divDown divUp sqrtDown sqrtUp fmaDown fmaUp fromNumber fromNumberRounded",
      },
      {
        title: "Read and print",
        introduction:
          "Between numbers and text, with at most one rounding. Unlike `Number`, the readers refuse text that is not a number.",
        names:
          "parse tryParse parseRounded parseRadix fromRatio fromRatioRounded toDecimal toDecimalRounded toExactDecimal toHex",
      },
      {
        title: "Whole numbers and small helpers",
        introduction:
          "Rounding to an integer with a clear rule for halves, and other one-line operations that `Math` lacks.",
        names:
          "roundTiesToEven roundTiesToAway fract toInteger powi recip positiveDifference toDegrees toRadians",
      },
      {
        title: "Order, sign and class",
        introduction: "Comparisons and tests that have a defined answer for NaN and for the two zeros.",
        names:
          "minimum maximum minNum maxNum clamp totalCompare totalCompareBits identical classify isNormal isSubnormal isInfinite isSignNegative isSignPositive signum copySign",
      },
      {
        title: "Bits and bytes",
        introduction: "Take a number apart into its sign, exponent and digits, or put one together.",
        names:
          "toBits fromBits toBytes fromBytes frexp ldexp logB integerDecode decodeBits nanBits nanWithPayload nanPayload",
      },
      {
        title: "Limits of the format",
        introduction: "How large, how small and how precise a number can be.",
        names:
          "EPSILON MAX_FINITE MIN_NORMAL MIN_SUBNORMAL DIGITS MANTISSA_DIGITS RADIX MIN_EXP MAX_EXP MIN_10_EXP MAX_10_EXP MAX_NAN_PAYLOAD",
      },
    ],
  },
  {
    entries: {
      "ieee-core/elementary":
        "Correctly rounded `exp`, `log`, `sin` and their kin. Each returns the double nearest to the true result, so it is the same on every engine. A twin whose name ends in `Rounded` rounds in the direction you choose.",
    },
    tasks: [
      {
        title: "Exponentials and logarithms",
        introduction:
          "`expm1` and `log1p` keep their digits near zero, where `exp(x) - 1` and `log(1 + x)` lose them.",
        names:
          "exp exp2 exp10 expm1 log log2 log10 log1p logBase expRounded exp2Rounded exp10Rounded expm1Rounded logRounded log2Rounded log10Rounded log1pRounded",
      },
      {
        title: "Powers and roots",
        introduction: "A result that is a double, such as the cube root of 27, comes out exactly.",
        names: "pow pown rootn cbrt hypot powRounded pownRounded rootnRounded cbrtRounded hypotRounded",
      },
      {
        title: "Angles",
        introduction: "Angles are in radians, and may be of any size.",
        names:
          "sin cos tan sinCos sec csc cot asin acos atan atan2 acot sinRounded cosRounded tanRounded secRounded cscRounded cotRounded asinRounded acosRounded atanRounded atan2Rounded acotRounded",
      },
      {
        title: "Hyperbolic functions",
        introduction: "The six hyperbolic functions, and four inverses.",
        names:
          "sinh cosh tanh sech csch coth asinh acosh atanh acoth sinhRounded coshRounded tanhRounded sechRounded cschRounded cothRounded asinhRounded acoshRounded atanhRounded acothRounded",
      },
      {
        title: "Constants",
        introduction: "The nearest doubles to some constants that `Math` lacks.",
        names:
          "TAU FRAC_PI_2 FRAC_PI_3 FRAC_PI_4 FRAC_PI_6 FRAC_PI_8 FRAC_1_PI FRAC_2_PI FRAC_2_SQRT_PI LOG2_10 LOG10_2",
      },
    ],
  },
  {
    entries: {
      "ieee-core/big":
        "Binary floats with as many digits as you ask for. Every operation gives its exact result, rounded once.",
    },
    tasks: [
      {
        title: "Make and convert",
        introduction:
          "A `BigFloat` is immutable, and carries its precision in bits. About 3.3 bits make a decimal digit.",
        names:
          "BigFloat .from .parse .fromRatio .pi .e .ln2 .toNumber .toBigInt .toString .toDecimal .toHex .toJSON .fromJSON",
      },
      {
        title: "Arithmetic",
        introduction: "An operand may also be a number or a bigint, and counts with its exact value.",
        names:
          ".add .sub .mul .div .rem .fma .sqrt .neg .abs .ldexp .floor .ceil .trunc .roundTiesToEven .roundTiesToAway .nextUp .nextDown",
      },
      {
        title: "Compare and test",
        introduction: "Use these in place of `<` and `===`, which cannot compare objects by value.",
        names:
          ".compare .equals .lessThan .lessThanOrEqual .greaterThan .greaterThanOrEqual .isNaN .isFinite .isZero .isInteger .isSignNegative .sign .logB",
      },
      {
        title: "Powers and logarithms",
        introduction: "Correctly rounded at any precision.",
        names: ".exp .exp2 .exp10 .expm1 .log .log2 .log10 .log1p .logBase .pow .pown .rootn .cbrt .hypot",
      },
      {
        title: "Angles and hyperbolic functions",
        introduction: "Angles are in radians.",
        names:
          ".sin .cos .tan .sinCos .sec .csc .cot .asin .acos .atan .atan2 .acot .sinh .cosh .tanh .sech .csch .coth .asinh .acosh .atanh .acoth",
      },
    ],
  },
  {
    entries: {
      "ieee-core/math":
        "A drop-in for the global `Math` that gives the same results on every engine. The guide [The same results on every engine](/guide/same-results) shows it at work.",
      "ieee-core/batch":
        "Correctly rounded `exp`, `log`, `sin` and `cos` on whole arrays. They run on WebAssembly SIMD where there is any, with the same results.",
      "ieee-core/kernels":
        "Building blocks for those who write an interval library. They skip the checks of their arguments.",
    },
  },
];
