import { createRequire } from "node:module";
import { type Digest, type Row, type Suite, workload } from "../harness/suite.ts";

const REACH = 10;

/** Each means "= 0", which is the only form that function-plot reads. */
const CURVES = [
  ["a circle", "x^2 + y^2 - 50"],
  ["a lemniscate", "(x^2 + y^2)^2 - 90*(x^2 - y^2)"],
  ["y = tan(x), with its poles", "y - tan(x)"],
  ["ripples a few pixels apart", "sin(x^2 + y^2) - cos(x*y)"],
  ["a web of waves", "sin(x + y) - cos(x*y/4)"],
];

type Rectangle = { lo: number; hi: number }[];

/** function-plot's own quadtree, stopped at single pixels. It returns the rectangles that it cannot rule out. */
function quadtree(fn: string, size: number): () => Rectangle[] {
  const sample = createRequire(import.meta.url)("function-plot/dist/samplers/interval.js").default;
  // It stops below the width of `invert(1)`, so exactly one pixel would take it to half pixels.
  const scale = {
    domain: () => [-REACH, REACH],
    invert: (pixels: number) => (1.01 * pixels * 2 * REACH) / size,
  };
  return () => sample({ d: { fn, fnType: "implicit" }, xScale: scale, yScale: scale })[0];
}

/** The peer proves no pixel and keeps false ones, so it must have all of ours and may have more. */
function covers(ours: Digest, peer: Digest): boolean {
  const drawn = new Set(peer as number[]);
  return (ours as number[]).length > 0 && (ours as number[]).every((index) => drawn.has(index));
}

function graphRow(name: string, relation: string, size: number): Row {
  const pixelOf = (offset: number): number => Math.round((offset * size) / (2 * REACH));
  return {
    name: `graph ${name} at ${size} × ${size}`,
    operations: 1,
    target: 20,
    agree: covers,
    ours: {
      name: "ulpwise",
      async setup() {
        const { graph } = await import("@ulpwise/interval-arith/plot");
        const view = { x: [-REACH, REACH], y: [-REACH, REACH], width: size, height: size };
        return workload(
          () => graph(relation, view),
          (pixels) => [...pixels.keys()].filter((index) => pixels[index] === 2),
        );
      },
    },
    peers: [
      {
        name: "function-plot",
        setup: () =>
          workload(quadtree(relation, size), (rectangles) =>
            rectangles.map(([x, y]) => pixelOf(REACH - y.hi) * size + pixelOf(x.lo + REACH)),
          ),
      },
    ],
  };
}

/** Where Himmelblau's function is flat. */
const FLAT_POINTS = ["4x*(x^2 + y - 11) + 2(x + y^2 - 7)", "2(x^2 + y - 11) + 4y*(x + y^2 - 7)"];

/** Newton's method on `FLAT_POINTS` from each point of a grid over [-5, 5]². It cannot tell whether it missed any. */
function newtonFromGrid(): number[][] {
  const found: number[][] = [];
  for (let start = 0; start < 400; start++) {
    let [x, y] = [(start % 20) / 2 - 4.75, Math.floor(start / 20) / 2 - 4.75];
    for (let round = 0; round < 50; round++) {
      const [p, q] = [x * x + y - 11, x + y * y - 7];
      const [f, g] = [4 * x * p + 2 * q, 2 * p + 4 * y * q];
      const [a, b, c] = [4 * p + 8 * x * x + 2, 4 * (x + y), 4 * q + 8 * y * y + 2];
      const [dx, dy] = [(c * f - b * g) / (a * c - b * b), (a * g - b * f) / (a * c - b * b)];
      [x, y] = [x - dx, y - dy];
      if (!(Math.hypot(dx, dy) < 1e-12)) continue;
      if (!found.some(([u, v]) => Math.hypot(u - x, v - y) < 1e-6)) found.push([x, y]);
      break;
    }
  }
  return found.sort((a, b) => a[0] - b[0]);
}

const system: Row = {
  name: "prove the 9 solutions of two cubic equations",
  operations: 1,
  tolerance: 1e-10,
  ours: {
    name: "ulpwise",
    async setup() {
      const { solve } = await import("@ulpwise/interval-arith/solve");
      return workload(
        () => solve(FLAT_POINTS, { x: [-5, 5], y: [-5, 5] }),
        ({ solutions }) =>
          solutions.filter(({ status }) => status === "unique").map(({ box }) => [box.x.lo, box.y.lo]),
      );
    },
  },
  peers: [
    { name: "Newton from 400 guesses, unproved", setup: () => workload(newtonFromGrid, (found) => found) },
  ],
};

export default {
  rows: ({ quick }) => [
    system,
    ...CURVES.slice(quick ? -1 : 0).map(([name, relation]) => graphRow(name, relation, quick ? 32 : 512)),
  ],
} satisfies Suite;
