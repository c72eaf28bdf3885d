import { divDown, divUp } from "@ulpwise/ieee-core";
import { wrongType } from "@ulpwise/tooling/checks";
import { type Bounds, between, read } from "./bounds.ts";
import { posterior } from "./formulas.ts";

export function conditional(given: Bounds, joint: Bounds): Bounds | undefined {
  const event = read("conditional", "given", given);
  const both = read("conditional", "joint", joint);
  if (event.upper === 0 || both.lower > event.upper) return undefined;
  return between(divDown(both.lower, event.upper), both.upper === 0 ? 0 : divUp(both.upper, event.lower));
}

export function bayes(input: Record<"prior" | "ifTrue" | "ifFalse", Bounds>): Bounds | undefined {
  if (typeof input !== "object" || input === null) {
    throw wrongType("ProbabilityInterval.bayes", "input", "{ prior, ifTrue, ifFalse }", input);
  }
  const prior = read("bayes", "prior", input.prior);
  const ifTrue = read("bayes", "ifTrue", input.ifTrue);
  const ifFalse = read("bayes", "ifFalse", input.ifFalse);
  const mayBeTrue = prior.upper > 0 && ifTrue.upper > 0;
  const mayBeFalse = prior.lower < 1 && ifFalse.upper > 0;
  if (!mayBeTrue) return mayBeFalse ? between(0, 0) : undefined;
  if (!mayBeFalse) return between(1, 1);
  return between(
    posterior(prior.lower, ifTrue.lower, ifFalse.upper, "down"),
    posterior(prior.upper, ifTrue.upper, ifFalse.lower, "up"),
  );
}
