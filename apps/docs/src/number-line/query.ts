import { type Bounds, IntervalTree } from "@ulpwise/interval-tree";
import { Finite } from "@ulpwise/ordered-float";
import { endsOf, NAME } from "../../examples/typed/ranges.ts";
import { parseOrCompute } from "../typed/numbers.ts";
import { counted, grouped, shortened } from "../ui/text.ts";
import { linesOf, Mistake, reading } from "../work/mistake.ts";
import type { Report } from "../work/protocol.ts";

export interface TreeInput {
  entries: string;
  query: string;
  closed: boolean;
  /** How many random entries to index beside the typed ones. */
  extra: number;
}

export interface TreeAnswer {
  readonly query: Bounds;
  readonly closed: boolean;
  /** The first typed entries, as many as a picture can show. */
  readonly entries: readonly (Bounds & { readonly label: string; readonly isHit: boolean })[];
  readonly facts: readonly (readonly [name: string, value: string])[];
}

const MOST_ENTRIES_SHOWN = 30;

const LEADING_NAME = new RegExp(String.raw`^\s*${NAME}\s*=`, "u");
const LEADING_RANGE = /^\s*(?:\[[^\]]*\]|[[(][^()]*,[^()]*[\])]|\S+?(?:\s*\.\.+\s*|\s+to\s+)\S+)/;

/** The two ends that a line starts with, each after blanks for what comes before it, and where they stop. */
function endsIn(field: string, line: string, offset: number): [start: string, end: string, stop: number] {
  const [range] = LEADING_RANGE.exec(line) ?? [];
  const ends = range && endsOf(range);
  if (ends) return [...ends, range.length];
  const words = /[^\s,]+/g;
  const [start, end] = ["a start", "an end"].map((expected) => {
    const word = words.exec(line);
    if (!word) throw new Mistake(field, `Expected ${expected}`, offset + line.length);
    return word[0].padStart(words.lastIndex);
  });
  return [start, end, words.lastIndex];
}

/** Reads "start end", "[start, end]" or "start..end", and returns what follows too. The line is at `offset` in its field. */
function readBounds(field: string, typed: string, offset: number): Bounds & { rest: string } {
  const line = typed.replace(LEADING_NAME, (name) => " ".repeat(name.length));
  const [from, to, stop] = endsIn(field, line, offset);
  const [start, end] = [from, to].map((text) =>
    reading(
      field,
      () => parseOrCompute(text.trim(), Finite.parse),
      offset + text.length - text.trimStart().length,
    ),
  );
  if (start > end) throw new Mistake(field, `The start, ${start}, is after the end, ${end}`, offset);
  return { start, end, rest: line.slice(stop).replace(/^[\s,]+|\s+$/g, "") };
}

/** The typed entries, then `extra` short random ones across the same stretch. */
function buildTree(typed: readonly Bounds[], { extra, closed }: TreeInput): IntervalTree {
  const starts = new Float64Array(typed.length + extra);
  const ends = new Float64Array(starts.length);
  let [least, greatest] = typed.length > 0 ? [Infinity, -Infinity] : [0, 1];
  for (const [i, { start, end }] of typed.entries()) {
    [starts[i], ends[i]] = [start, end];
    [least, greatest] = [Math.min(least, start), Math.max(greatest, end)];
  }
  for (let i = typed.length; i < starts.length; i++) {
    const share = Math.random();
    starts[i] = least * (1 - share) + greatest * share;
    ends[i] = starts[i] + (greatest / 1000 - least / 1000) * Math.random();
  }
  return IntervalTree.fromArrays(starts, ends, { closed });
}

/** Indexes the entries and answers the query. */
export function query(input: TreeInput, report: Report): TreeAnswer {
  const typed = linesOf(input.entries).map(({ line, number, offset }) => {
    const { start, end, rest } = readBounds("entries", line, offset);
    return { start, end, label: shortened(rest, 60) || `line ${number}` };
  });
  const { start, end, rest } = readBounds("query", input.query, 0);
  if (rest) throw new Mistake("query", "Expected only a start and an end", input.query.lastIndexOf(rest));

  const tree = buildTree(typed, input);
  report("Index built");
  const hits = new Set<number>();
  tree.forEachOverlap(start, end, (index) => {
    if (index < typed.length) hits.add(index);
  });
  const labelOf = (index: number): string => typed[index]?.label ?? "a random entry";
  const list = (indices: number[]): string =>
    shortened(
      indices
        .sort((a, b) => a - b)
        .map(labelOf)
        .join(", "),
      500,
    ) || "none";
  return {
    query: { start, end },
    closed: input.closed,
    entries: typed.slice(0, MOST_ENTRIES_SHOWN).map((entry, i) => ({ ...entry, isHit: hits.has(i) })),
    facts: [
      ["Overlaps", `${grouped(tree.count(start, end))} of ${counted(tree.size, "entry", "entries")}`],
      ["Yours among them", list([...hits])],
      [`Nearest to ${start}`, list(tree.nearest(start).map(({ index }) => index))],
      ["Length covered", String(tree.coverage())],
    ],
  };
}
