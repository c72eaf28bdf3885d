import { definedIf, exceptZero, inside } from "../../decorated/local.ts";
import { FROM_ONE, OPEN_UNIT } from "../../generic/domains.ts";
import * as I from "../../index.ts";
import { solvedBy, unary } from "../kernels/lift.ts";
import type { Family } from "./definition.ts";

export const hyperbolic = () =>
  ({
    sinh: {
      names: ["Math.sinh"],
      value: unary(I.sinh),
      slopes: ["cosh(x)"],
      inverses: [solvedBy(I.asinh)],
      cost: 20,
    },
    cosh: {
      names: ["Math.cosh"],
      value: unary(I.cosh),
      slopes: ["sinh(x)"],
      inverses: [solvedBy(I.coshRev)],
      cost: 20,
    },
    tanh: {
      names: ["Math.tanh"],
      value: unary(I.tanh),
      slopes: ["sech(x)^2"],
      inverses: [solvedBy(I.atanh)],
      cost: 20,
    },
    coth: {
      value: unary(I.coth, exceptZero),
      slopes: ["-csch(x)^2"],
      inverses: [solvedBy(I.acoth)],
      cost: 20,
    },
    sech: {
      value: unary(I.sech),
      slopes: ["-(v*tanh(x))"],
      inverses: [solvedBy((value, x) => I.coshRev(I.recip(value), x))],
      cost: 20,
    },
    csch: {
      value: unary(I.csch, exceptZero),
      slopes: ["-(v*coth(x))"],
      inverses: [solvedBy((value) => I.asinh(I.recip(value)))],
      cost: 20,
    },
    asinh: {
      names: ["arcsinh", "arsinh", "Math.asinh"],
      value: unary(I.asinh),
      slopes: ["1/hypot(1, x)"],
      inverses: [solvedBy(I.sinh)],
      cost: 20,
    },
    acosh: {
      names: ["arccosh", "arcosh", "Math.acosh"],
      value: unary(
        I.acosh,
        (x) => inside(x, FROM_ONE),
        (x) => x.lo > 1,
      ),
      slopes: ["1/sqrt(x^2 - 1)"],
      inverses: [solvedBy(I.cosh)],
      cost: 20,
    },
    atanh: {
      names: ["arctanh", "artanh", "Math.atanh"],
      value: unary(I.atanh, (x) => inside(x, OPEN_UNIT)),
      slopes: ["1/fromZero(1 - x^2)"],
      inverses: [solvedBy(I.tanh)],
      cost: 20,
    },
    acoth: {
      names: ["arccoth", "arcoth"],
      value: unary(I.acoth, ({ lo, hi }) => definedIf(lo > 1 || hi < -1)),
      slopes: ["-1/fromZero(x^2 - 1)"],
      inverses: [solvedBy(I.coth)],
      cost: 20,
    },
  }) satisfies Family;
