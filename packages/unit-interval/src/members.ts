import {
  type Constrained,
  type Constraint,
  constrain,
  type Finite,
  PositiveSign,
} from "@ulpwise/ordered-float";
import { checkNumber } from "@ulpwise/tooling/checks";
import { BoundError } from "./bound-error.ts";

/** What users know as `UnitInterval`. That name is declared beside its functions, which need this module. */
export type Member = PositiveSign & Finite & Constrained<"UnitInterval">;

/** The general functions of the type, from which the public ones are picked. */
export const members = /* @__PURE__ */ constrain("UnitInterval", (x) => x <= 1, {
  within: PositiveSign,
  expected: "in [0, 1]",
  error: (message, value) => new BoundError(message, value),
}) as unknown as Constraint<Member>;

/** `value` as a member, or an error that names the argument. */
export function checkedMember(caller: string, argument: string, value: number): Member {
  const member = members.tryOf(value);
  if (member !== undefined) return member;
  checkNumber(caller, argument, value);
  throw new BoundError(`${caller}: ${argument} must be in [0, 1], got ${value}`, value);
}
