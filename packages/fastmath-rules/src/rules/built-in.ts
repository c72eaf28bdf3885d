import { approximateRules } from "./approximate.ts";
import { associativeRules } from "./associative.ts";
import { exactRules } from "./exact.ts";
import { infinityRules } from "./infinity.ts";
import { nanRules } from "./nan.ts";
import { reciprocalRules } from "./reciprocal.ts";
import type { Rule } from "./rule.ts";
import { signedZeroRules } from "./signed-zeros.ts";

function allRules(): readonly Rule[] {
  const files = [
    exactRules,
    nanRules,
    signedZeroRules,
    reciprocalRules,
    associativeRules,
    approximateRules,
    infinityRules,
  ];
  return Object.freeze(files.flatMap((rulesOfFile) => rulesOfFile()));
}

/**
 * The built-in rules. Of two that save equally much, the earlier one fires.
 *
 * @example
 * ```ts
 * const keepingHypot = rules.filter(({ name }) => !name.startsWith("hypot"));
 * optimize("Math.hypot(x, y) ** 1", { rules: keepingHypot }).code; // => "Math.hypot(x, y)"
 * ```
 */
export const rules: readonly Rule[] = /* @__PURE__ */ allRules();

/** Whether `rule` is a built-in rule, or a copy of one with other needs. */
export function isBuiltIn(rule: Rule): boolean {
  return rules.some(
    ({ name, from, to, when }) =>
      name === rule.name && from === rule.from && to === rule.to && when === rule.when,
  );
}
