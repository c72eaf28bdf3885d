import { toNumber } from "@ulpwise/infinitable";
import { type IntervalSet, integers, reals } from "@ulpwise/interval-set";
import { shortened } from "../ui/text.ts";
import { reading } from "../work/mistake.ts";
import type { Piece } from "./lanes.ts";
import { readSet } from "./read-set.ts";

export interface SetsInput {
  a: string;
  b: string;
  domain: "reals" | "integers";
}

export interface NamedSet {
  readonly label: string;
  readonly text: string;
  readonly size: number;
  /** The first pieces, as many as a picture can show. */
  readonly pieces: readonly Piece[];
}

const MOST_PIECES_DRAWN = 100;

function named(label: string, set: IntervalSet<number>): NamedSet {
  const pieces = [...set].slice(0, MOST_PIECES_DRAWN).map(({ lower, upper, lowerClosed, upperClosed }) => ({
    lower: toNumber(lower),
    upper: toNumber(upper),
    lowerClosed,
    upperClosed,
  }));
  return { label, text: shortened(String(set), 500), size: set.size, pieces };
}

/** The two sets, and then what each operation makes of them. */
export function combine(input: SetsInput): NamedSet[] {
  const domain = { reals, integers }[input.domain];
  const [a, b] = (["a", "b"] as const).map((field) =>
    reading(field, () => readSet(field, domain, input[field])),
  );
  return [
    named("A", a),
    named("B", b),
    named("A ∪ B", a.union(b)),
    named("A ∩ B", a.intersection(b)),
    named("A − B", a.difference(b)),
    named("A △ B", a.symmetricDifference(b)),
    named("not A", a.complement()),
  ];
}
