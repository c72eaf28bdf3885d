import { basename } from "node:path";
import { retainedBytes } from "../harness/memory.ts";
import type { Context, Figure, Row, Suite } from "../harness/suite.ts";
import { bedInput, type LoadInput, SHAPES } from "./interval-tree/inputs.ts";
import { CHURN, COLLECTIONS, filled, mutableSides } from "./interval-tree/mutable-sides.ts";
import { type FLATBUSH, flatbush, loadFlatbush, ours } from "./interval-tree/static-sides.ts";

type Shape = keyof typeof SHAPES;
type Work = keyof typeof FLATBUSH;

const label = (size: number): string => (size < 1e4 ? String(size) : size.toExponential().replace("+", ""));

function besideFlatbush(work: Work, name: string, operations: number, input: LoadInput): Row {
  return {
    name: `${work}, ${name}`,
    operations,
    ours: ours(work, input),
    peers: [flatbush(work, input)],
  };
}

function generatedRows({ quick }: Context): Row[] {
  const queries = quick ? 200 : 20_000;
  const inputOf =
    (shape: Shape, size = 1e5, count = queries) =>
    () =>
      SHAPES[shape](quick ? Math.min(size, 1000) : size, count);
  const row = (work: Work, shape: Shape, size: number): Row =>
    besideFlatbush(work, `${label(size)} ${shape}`, work === "build" ? size : queries, inputOf(shape, size));

  const growth = (["build", "forEachOverlap"] as const).flatMap((work) =>
    (quick ? [1e5] : [1e4, 1e5, 1e6, 1e7]).map((size): Row => {
      const beside = row(work, "short", size);
      return { ...beside, peers: size < 1e7 ? beside.peers : [], growth: { series: work, size } };
    }),
  );
  const batch = (shape: Shape, size: number, count: number): Row => ({
    name: `countMany of ${label(count)}, ${label(size)} ${shape}`,
    operations: count,
    ours: ours("countMany", inputOf(shape, size, count)),
    peers: [ours("count", inputOf(shape, size, count), "count in a loop")],
  });
  const simd = (work: "countMany" | "searchMany"): Row => ({
    name: `${work} on SIMD, 1e5 short`,
    operations: queries,
    ours: ours(work, inputOf("short")),
    peers: [{ ...ours(work, inputOf("short"), "without WebAssembly"), withoutWasm: true }],
  });
  const perHit = (shape: Shape): Row => ({
    name: `time per hit, 1e5 ${shape}`,
    operations: 2 * queries,
    ours: ours("hits", inputOf(shape)),
    peers: [ours("hits", inputOf("short"), "short intervals")],
    // The inputs differ, but each has close to two hits for a query.
    tolerance: quick ? 0.2 : 0.03,
  });
  const mutableSize = quick ? 1000 : 5e4;
  const mutable = (work: Parameters<typeof mutableSides>[0], operations: number): Row => ({
    name: `mutable ${work}, 5e4 short`,
    operations,
    ...mutableSides(work, inputOf("short", mutableSize)),
  });

  return [
    ...growth,
    row("build", "nested", 1e5),
    row("build", "short", 100),
    // The first large count sorts the ends, which a build leaves for later.
    besideFlatbush("build and count", "1e5 heavy-tailed", 1e5, inputOf("heavy-tailed", 1e5, 5 * queries)),
    row("forEachOverlap", "dense", 1e5),
    row("forEachOverlap", "heavy-tailed", 1e5),
    row("count", "short", 1e5),
    row("count", "heavy-tailed", 1e5),
    row("nearest", "short", 1e5),
    batch("short", 1e5, queries),
    batch("short", 100, 1000),
    simd("countMany"),
    simd("searchMany"),
    perHit("nested"),
    perHit("one huge"),
    mutable("insert", mutableSize),
    mutable("remove and insert", Math.ceil(CHURN * mutableSize)),
    mutable("query", queries),
  ];
}

// Each file is queried with the next, and timed as a whole, since listing rows must not read it.
function bedRows({ bedFiles }: Context): Row[] {
  return bedFiles.flatMap((path, i) => {
    const input = () => bedInput(path, bedFiles[(i + 1) % bedFiles.length]);
    return (["build", "forEachOverlap"] as const).map((work) =>
      besideFlatbush(work, `all of ${basename(path)}`, 1, input),
    );
  });
}

const TABLE = "Memory per interval (bytes)";

function memoryFigures({ quick }: Context): Figure[] {
  const size = quick ? 1e5 : 1e6;
  const staticFigure = (name: string, shift: number, limit: number): Figure => ({
    table: TABLE,
    name,
    limits: { ulpwise: limit },
    async measure() {
      const { IntervalTree } = await import("@ulpwise/interval-tree");
      const index = await loadFlatbush();
      const { entries } = SHAPES.short(size, 0);
      const [starts, ends] = [entries.starts, entries.ends].map((bounds) => bounds.map((x) => x + shift));
      return {
        ulpwise: (await retainedBytes(() => IntervalTree.fromArrays(starts, ends))) / size,
        flatbush: (await retainedBytes(() => index({ starts, ends }))) / size,
      };
    },
  });
  const mutableFigure: Figure = {
    table: TABLE,
    name: "mutable tree",
    limits: { ulpwise: 64 },
    async measure() {
      const { entries } = SHAPES.short(size / 5, 0);
      const bytes: Record<string, number> = {};
      for (const [name, load] of Object.entries(COLLECTIONS)) {
        const create = await load();
        bytes[name] = (await retainedBytes(() => filled(create, entries).tree)) / entries.starts.length;
      }
      return bytes;
    },
  };
  return [
    staticFigure("static tree, 32-bit integers", 0, 32),
    staticFigure("static tree, doubles", 0.5, 44),
    mutableFigure,
  ];
}

export default {
  rows: (context) => [...generatedRows(context), ...bedRows(context)],
  figures: memoryFigures,
} satisfies Suite;
