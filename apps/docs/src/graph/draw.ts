import { ENTIRE, format, mid } from "@ulpwise/interval-arith";
import { compile } from "@ulpwise/interval-arith/expr";
import { graph } from "@ulpwise/interval-arith/plot";
import { solve } from "@ulpwise/interval-arith/solve";
import { constantNotes } from "../../examples/typed/names.ts";
import { readSoleRange } from "../typed/ranges.ts";
import { counted, grouped } from "../ui/text.ts";
import { Mistake, reading } from "../work/mistake.ts";
import type { Report } from "../work/protocol.ts";
import { paint } from "./paint.ts";
import { isShowable, type Span, type View } from "./view.ts";

/** Two relations, of which the second may be blank, and the ranges shown. */
export interface GraphInput {
  first: string;
  second: string;
  x: string;
  y: string;
}

export interface Size {
  width: number;
  height: number;
}

/** Where the two curves meet, or may. */
export interface Crossing {
  readonly x: number;
  readonly y: number;
  readonly isProved: boolean;
  readonly texts: readonly [x: string, y: string];
}

export interface Drawing extends Size {
  readonly view: View;
  readonly colours: Uint8ClampedArray<ArrayBuffer>;
  readonly crossings: readonly Crossing[];
  readonly notes: readonly string[];
}

interface Relation {
  readonly source: string;
  readonly notes: readonly string[];
}

/** Enough for a page. A harder picture comes out with more pixels undecided. */
const LIMITS = { graph: { timeLimit: 10_000 }, solve: { maxSteps: 20_000, timeLimit: 5000 } };
const MOST_CROSSINGS = 500;

function readSpan(field: "x" | "y", text: string): Span {
  const { lo, hi } = readSoleRange(field, text).range;
  if (isShowable([lo, hi])) return [lo, hi];
  throw new Mistake(field, "A picture needs two clearly different ends within ±1e100, such as [-5, 5]");
}

function hasValue(text: string): boolean {
  try {
    compile(text).evaluate({ x: ENTIRE, y: ENTIRE });
    return true;
  } catch {
    return false;
  }
}

/** Someone who types `sin(x)` wants its curve, and not the places where it is 0. */
function readRelation(field: string, typed: string): Relation {
  const text = typed.replace(/^\s*f\(x\)(?=\s*=)/, (name) => "y".padEnd(name.length));
  const notes = constantNotes(reading(field, () => compile(text, { variables: ["x", "y"] })));
  if (!hasValue(text)) return { source: text, notes };
  const source = compile(text).variables.includes("y") ? `(${text}) = 0` : `y = (${text})`;
  return { source, notes: [`${text.trim()} was read as ${source}.`, ...notes] };
}

function cross(sources: readonly string[], view: View, report: Report): Pick<Drawing, "crossings" | "notes"> {
  try {
    const { solutions, complete } = solve(sources, view, {
      ...LIMITS.solve,
      onProgress: ({ steps }) => report(`${grouped(steps)} steps of the search for solutions`),
    });
    const crossings = solutions.slice(0, MOST_CROSSINGS).map(
      ({ box: { x, y }, status }): Crossing => ({
        x: mid(x),
        y: mid(y),
        isProved: status === "unique",
        texts: [format(x, { digits: 12 }), format(y, { digits: 12 })],
      }),
    );
    const proved = solutions.filter(({ status }) => status === "unique").length;
    const rest =
      proved === solutions.length
        ? "and no other"
        : `and ${counted(solutions.length - proved, "undecided place")}`;
    const notes = [`${counted(proved, "proved solution")} in view, ${rest}.`];
    return {
      crossings,
      notes: complete ? notes : [...notes, "The search stopped early. Zoom in to decide more."],
    };
  } catch (error) {
    if (!/as many equations/.test(String(error))) throw error;
    return { crossings: [], notes: ["Solutions are marked when both relations are equations."] };
  }
}

/** The picture of one or two relations, and the solutions that two equations share. */
export function draw(input: GraphInput & Size, report: Report): Drawing {
  const { width, height } = input;
  const fields = input.second.trim() === "" ? (["first"] as const) : (["first", "second"] as const);
  const relations = fields.map((field) => readRelation(field, input[field]));
  const view = { x: readSpan("x", input.x), y: readSpan("y", input.y) };
  const sources = relations.map(({ source }) => source);
  const onProgress = ({ steps }: { steps: number }): void => report(`${grouped(steps)} rectangles examined`);
  const layers = sources.map((source) =>
    graph(source, { ...view, width, height }, { ...LIMITS.graph, onProgress }),
  );
  const { crossings, notes } =
    sources.length === 2 ? cross(sources, view, report) : { crossings: [], notes: [] };
  const blank = fields.filter((_, i) => layers[i].every((pixel) => pixel === 0));
  return {
    view,
    width,
    height,
    colours: paint(layers, width),
    crossings,
    notes: [
      ...notes,
      ...blank.map((field) => `No point in view satisfies ${input[field].trim()}.`),
      ...new Set(relations.flatMap((relation) => relation.notes)),
    ],
  };
}
