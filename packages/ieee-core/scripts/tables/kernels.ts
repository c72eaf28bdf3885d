import { ok } from "node:assert";
import type { Operand } from "@ulpwise/tooling/mpfr";
import { double, type Files, onGrid, parts, precise, rows, scalar, split, table, twoTo } from "./declare.ts";

const PI = precise("const_pi");
const LN2 = precise("log", 2);

function exp(): string[] {
  const step = precise("div", LN2, 256);
  const row = (j: number): number[] => {
    const power = onGrid(precise("exp2", j / 256), -25);
    return [power, double(precise("sub", precise("mul", step, j), precise("log", power))) + 0];
  };
  return [
    scalar("EXP_INVERSE_STEP", "256 / ln 2.", double(precise("div", 1, step))),
    ...parts("EXP_STEP", "ln 2 / 256; the first is a multiple of 2^-43", split(step, -43)),
    table(
      "EXP_TABLE",
      "For j from 0 to 255: T, a multiple of 2^-25, and δ, with T e^δ = 2^(j/256).",
      rows(256, row),
    ),
  ];
}

function log(): string[] {
  const row = (j: number): number[] => {
    const inverse = onGrid(precise("div", 1, 1 + (j + 0.5) / 256), -9);
    for (const end of [j, j + 1]) ok(Math.abs((1 + end / 256) * inverse - 1) <= 1.5 * twoTo(-9));
    return [inverse, (1 + j / 256) * inverse - 1, ...split(precise("neg", precise("log", inverse)), -42)];
  };
  const comment =
    "For j from 0 to 255: c ≈ 1 / (1 + j/256), a multiple of 2^-9; c (1 + j/256) - 1; -ln c, split like ln 2.";
  return [
    ...parts("LOG_STEP", "ln 2; the first is a multiple of 2^-42", split(LN2, -42)),
    table("LOG_TABLE", comment, rows(256, row)),
  ];
}

function oddReciprocals(): string[] {
  const row = (i: number): number[] => split(precise("div", 2, 2 * i + 1), -52);
  return [table("ODD_RECIPROCALS", "2 / (2i + 1) in two parts, for i from 0 to 4.", rows(5, row))];
}

function reduction(): string[] {
  const step = precise("div", PI, 256);
  const digits = [0, 0, 0];
  for (let rest = precise("div", 1, step); digits.length < 54; ) {
    const digit = double(precise("rint_floor", rest));
    digits.push(digit);
    rest = precise("mul", precise("sub", rest, digit), twoTo(24));
  }
  return [
    scalar("TRIG_INVERSE_STEP", "256 / π.", double(precise("div", 1, step))),
    ...parts("TRIG_STEP", "π / 256; the first two are multiples of 2^-32 and 2^-58", split(step, -32, -58)),
    ...parts("TRIG_WIDE_STEP", "π / 256 as a double-double", split(step, -59)),
    table("INVERSE_STEP_DIGITS", "256 / π in base 2^24. The units are at index 3.", digits),
  ];
}

function sine(): string[] {
  const row = (j: number): number[] =>
    j % 256 === 0 ? [0, 0] : split(precise("sin", precise("mul", PI, j / 256)), -26);
  const comment = "For j from 0 to 511: sin(jπ/256) as a multiple of 2^-26 and the rest.";
  return [table("SINE_TABLE", comment, rows(512, row))];
}

function angle(): string[] {
  const row = (j: number): number[] => split(precise("atan", j / 128), -50);
  return [
    ...parts("RIGHT_ANGLE", "π / 2; the first is a multiple of 2^-50", split(precise("div", PI, 2), -50)),
    table("ANGLE_TABLE", "For j from 0 to 128: atan(j/128) in two parts like π / 2.", rows(129, row)),
  ];
}

function arcsine(): string[] {
  const row = (j: number): number[] => {
    const c = j / 128;
    // From (1 - x²) y″ = x y′, for the coefficients a(n) of y = asin x about c.
    const a = [precise("asin", c), precise("rec_sqrt", 1 - c * c)];
    for (let n = 0; n < 6; n++) {
      const sum = precise("fma", a[n + 1], c * (n + 1) * (2 * n + 1), precise("mul", a[n], n * n));
      a.push(precise("div", sum, (1 - c * c) * (n + 1) * (n + 2)));
    }
    return [...split(a[0], -50), ...[precise("sub", a[1], 1), ...a.slice(2)].map(double)];
  };
  const comment =
    "For j from 0 to 64: the Taylor coefficients of asin about j/128, the first split, the second less 1.";
  return [table("ARCSINE_TABLE", comment, rows(65, row))];
}

function cbrt(): string[] {
  const row = (i: number): number[] => {
    const c = 1.5 * twoTo(i - 1);
    const root = double(precise("cbrt", c));
    return [c, root, root / (3 * c), -root / (9 * c * c)];
  };
  const comment = "For c = 0.75, 1.5 and 3: c, and the Taylor coefficients of the cube root about it.";
  return [table("CBRT_SEEDS", comment, rows(3, row))];
}

// Seeds need few digits, and short ones keep a bundle small.
function cbrtSeeds(): string[] {
  const brief = (value: Operand): number => Number(double(value).toPrecision(8));
  const rootOfPower = (n: number): number => brief(precise("exp2", precise("div", n, 3)));
  const tangent = (j: number): number[] => {
    const c = 1 + (j + 0.5) / 32;
    const root = double(precise("cbrt", c));
    const slope = root / (3 * c);
    return [brief(root - slope / 64), brief(slope * twoTo(-20))];
  };
  const comment =
    "For j from 0 to 31: the tangent to ∛m at 1 + (j + 1/2)/32, as its value at 1 + j/32 and its slope per 2^-20.";
  return [
    table(
      "COARSE_CUBE_ROOTS",
      "∛2^(32 i - 1023) for i from 0 to 63, to 8 digits.",
      rows(64, (i) => rootOfPower(32 * i - 1023)),
    ),
    table("FINE_CUBE_ROOTS", "∛2^i for i from 0 to 31, to 8 digits.", rows(32, rootOfPower)),
    table("CBRT_TANGENTS", comment, rows(32, tangent)),
  ];
}

/** One file per kernel, so that a bundle holds only the tables that it uses. */
export function kernelFiles(): Files {
  return {
    "exp.ts": exp(),
    "log.ts": log(),
    "odd-reciprocals.ts": oddReciprocals(),
    "reduction.ts": reduction(),
    "sine.ts": sine(),
    "angle.ts": angle(),
    "arcsine.ts": arcsine(),
    "cbrt.ts": cbrt(),
    "cbrt-seeds.ts": cbrtSeeds(),
  };
}
