import { comparing } from "@ulpwise/infinitable";
import { checkType } from "@ulpwise/tooling/checks";
import { type Axis, defineAxis } from "./axis.ts";

/** Keys are the strings themselves, in the order of their UTF-16 code units. */
export function stringAxis(): Axis<string> {
  return defineAxis({
    name: "strings",
    order: comparing<string>((a, b) => (a < b ? -1 : a === b ? 0 : 1)),
    encode(value, caller, argument) {
      checkType(caller, argument, value, "string");
      return value;
    },
    parse: (text) => text,
  });
}
