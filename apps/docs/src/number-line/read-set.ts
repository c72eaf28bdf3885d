import type { Domain, IntervalSet } from "@ulpwise/interval-set";
import { endsOf, splitAssignment } from "../../examples/typed/ranges.ts";
import { readNumber } from "../typed/numbers.ts";
import { Mistake, plainMessage } from "../work/mistake.ts";

const IS_UNBOUNDED = /^\s*([-+−]?(inf|infinity|∞))?\s*$/i;

/** A piece such as `x = 1..2` or `(0, 2pi]`, in brackets and with plain numbers for ends. */
function plainPiece(written: string): string | undefined {
  const text = (splitAssignment(written)?.range ?? written).trim();
  const ends = endsOf(text)?.map((end) => (IS_UNBOUNDED.test(end) ? end : readNumber(end.trim())));
  if (!ends) return undefined;
  const [, below, above] = /(<=?|≤).*(<=?|≤)/.exec(written) ?? [];
  const isBracketed = /^[[(].*,.*[\])]$/.test(text);
  const opening = isBracketed ? text[0] : below === "<" || typeof ends[0] === "string" ? "(" : "[";
  const closing = isBracketed ? text.at(-1) : above === "<" || typeof ends[1] === "string" ? ")" : "]";
  return `${opening}${ends.join(", ")}${closing}`;
}

/** What the domain reads, and also pieces written as `1..2` or `0 < x < 1`, or with formulas for ends. */
export function readSet(field: string, domain: Domain<number>, text: string): IntervalSet<number> {
  try {
    return domain.parse(text);
  } catch (error) {
    if (!/[.…]\.|…|[<≤=/^π]|pi|sqrt|\s(to|in)\s|\d\s*[-+*]\s*\d/.test(text)) throw error;
    try {
      const pieces = text.split(/∪|\bU\b/).map(plainPiece);
      if (!pieces.includes(undefined)) return domain.parse(pieces.join(" ∪ "));
    } catch (later) {
      throw new Mistake(field, plainMessage(later));
    }
    throw error;
  }
}
