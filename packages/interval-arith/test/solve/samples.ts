// Random functions whose derivatives and exact values are known.
import { toExactDecimal } from "@ulpwise/ieee-core";
import { withPrecision } from "../../src/big/index.ts";
import { compile } from "../../src/expr/index.ts";
import { pick } from "../expr/samples.ts";

export const big = withPrecision(400);

/** A double as text that means exactly that double. */
export const exactly = (x) => `(${toExactDecimal(x)})`;

/** Encloses a formula at a point, in 400 bits. */
export function valueAt(source, point) {
  const env = Object.fromEntries(Object.entries(point).map(([name, x]) => [name, big.point(x)]));
  return compile(source).evaluateWith(big, env);
}

/** Each takes operands with their derivatives, and gives a function of them with its own. All are defined everywhere. */
const SMOOTH = [
  ([u, du], [v, dv]) => [`${u} + ${v}`, `${du} + ${dv}`],
  ([u, du], [v, dv]) => [`${u} - ${v}`, `${du} - ${dv}`],
  ([u, du], [v, dv]) => [`${u}*${v}`, `${du}*${v} + ${u}*${dv}`],
  ([u, du], [v, dv]) => [`${u}/(0.1 + ${v}^2)`, `${du}/(0.1 + ${v}^2) - 2*${u}*${v}*${dv}/(0.1 + ${v}^2)^2`],
  ([u, du]) => [`${u}^3`, `3*${u}^2*${du}`],
  ([u, du]) => [`sin(3*${u})`, `3*cos(3*${u})*${du}`],
  ([u, du]) => [`cos(pi*${u})`, `-pi*sin(pi*${u})*${du}`],
  ([u, du]) => [`exp(-${u}^2)`, `-2*${u}*${du}*exp(-${u}^2)`],
  ([u, du]) => [`atan(${u})`, `${du}/(1 + ${u}^2)`],
  ([u, du]) => [`tanh(${u})`, `${du}/cosh(${u})^2`],
  ([u, du]) => [`log(2 + ${u}^2)`, `2*${u}*${du}/(2 + ${u}^2)`],
  ([u, du]) => [`sqrt(1 + ${u}^2)`, `${u}*${du}/sqrt(1 + ${u}^2)`],
];

/** These are continuous, and their derivatives jump, have a pole, or are a narrow peak. */
const ROUGH = [
  ([u, du]) => [`abs(${u})`, `sign(${u})*${du}`],
  ([u, du], [v, dv]) => [`max(${u}, ${v})`, `${u} > ${v} ? ${du} : ${dv}`],
  ([u, du]) => [`floor(${u})*(${u} - (floor(${u}) + 1)/2)`, `floor(${u})*${du}`],
  ([u, du]) => [`tanh(1000*(${u} - 0.6))`, `1000*${du}/cosh(1000*(${u} - 0.6))^2`],
  () => ["cbrt(x - 0.3)", "1/(3*cbrt(x - 0.3)^2)"],
  () => ["sqrt(abs(x - 1))", "sign(x - 1)/(2*sqrt(abs(x - 1)))"],
];

function sample(depth, rules, leaves) {
  if (depth === 0) {
    const leaf = pick(leaves);
    return [leaf, leaf === "x" ? "1" : "0"];
  }
  const part = () => sample(pick([depth - 1, depth - 1, 0]), rules, leaves);
  return pick(rules)(part(), part()).map((text) => `(${text})`);
}

/** A smooth formula in the given leaves. */
export const smooth = (depth, leaves) => sample(depth, SMOOTH, leaves)[0];

/** A continuous formula in x, and its derivative. */
export const withDerivative = (depth) => sample(depth, [...SMOOTH, ...ROUGH], ["x", "x", "x", "x", "0.7"]);
