// Hot functions of libraries from npm. Those that the transform finds nothing to change in count like the others.
import type { Library } from "./library.ts";

/** Calls the function on the `i`-th input, and returns one number that depends on its whole result. */
type Call = (i: number) => number;

/** How to call one function of a library. */
export interface LibraryFunction {
  readonly name: string;
  /** Its file, under node_modules. */
  readonly file: string;
  /** The calls in one run. */
  readonly calls: number;
  prepare(library: Library, random: () => number): Call;
}

const CALLS = 1024;
/** Functions of a whole sample get this many samples, each of `SAMPLE_SIZE` numbers. */
const SAMPLES = 16;
const SAMPLE_SIZE = 1000;

const listOf = <T>(length: number, item: () => T): T[] => Array.from({ length }, item);

function statistic(
  name: string,
  calls: number,
  prepare: (exported: Library["default"], random: () => number) => Call,
): LibraryFunction {
  const file = `simple-statistics/src/${name.replace(/[A-Z]/g, "_$&").toLowerCase()}.js`;
  return { name, file, calls, prepare: (library, random) => prepare(library.default, random) };
}

const ofSamples = (name: string): LibraryFunction =>
  statistic(name, SAMPLES, (measure, random) => {
    const samples = listOf(SAMPLES, () => listOf(SAMPLE_SIZE, random));
    return (i) => measure(samples[i]);
  });

const ofNumbers = (name: string, scale: number): LibraryFunction =>
  statistic(name, CALLS, (special, random) => {
    const values = listOf(CALLS, () => scale * random());
    return (i) => special(values[i]);
  });

const scatterOf = (random: () => number): number[][][] =>
  listOf(SAMPLES, () => listOf(SAMPLE_SIZE, random).map((x) => [x, 2 * x + random()]));

const STATISTICS = [
  ...["variance", "rootMeanSquare", "sampleSkewness", "sampleKurtosis"].map(ofSamples),
  statistic("sampleCorrelation", SAMPLES, (correlation, random) => {
    const samples = listOf(SAMPLES + 1, () => listOf(SAMPLE_SIZE, random));
    return (i) => correlation(samples[i], samples[i + 1]);
  }),
  statistic("linearRegression", SAMPLES, (regression, random) => {
    const scatters = scatterOf(random);
    return (i) => {
      const { m, b } = regression(scatters[i]);
      return m + b;
    };
  }),
  statistic("rSquared", SAMPLES, (rSquared, random) => {
    const [scatters, line] = [scatterOf(random), (x: number) => 2 * x + 0.5];
    return (i) => rSquared(scatters[i], line);
  }),
  statistic("euclideanDistance", CALLS, (distance, random) => {
    const points = listOf(CALLS + 1, () => listOf(3, random));
    return (i) => distance(points[i], points[i + 1]);
  }),
  ofNumbers("gamma", 10),
  ofNumbers("errorFunction", 3),
  ofNumbers("inverseErrorFunction", 1),
];

const EASINGS = ["easeCubicInOut", "easeExpInOut", "easeElasticOut", "easeBounceOut"].map(
  (name): LibraryFunction => ({
    name,
    file: "d3-ease/dist/d3-ease.mjs",
    calls: CALLS,
    prepare({ [name]: ease }, random) {
      const times = listOf(CALLS, random);
      return (i) => ease(times[i]);
    },
  }),
);

/** A colour that a screen can show, in a space whose lightness runs from 0 to `lightest`. */
const labOf = (mode: string, lightest: number, random: () => number): object => ({
  mode,
  l: lightest * (0.4 + 0.4 * random()),
  a: 0.1 * lightest * (random() - 0.5),
  b: 0.1 * lightest * (random() - 0.5),
});

const toRgb = (name: string, mode: string, lightest: number): LibraryFunction => ({
  name,
  file: `culori/src/${mode}/${name}.js`,
  calls: CALLS,
  prepare({ default: convert }, random) {
    const colours = listOf(CALLS, () => labOf(mode, lightest, random));
    return (i) => {
      const { r, g, b } = convert(colours[i]);
      return r + g + b;
    };
  },
});

const difference = (name: string): LibraryFunction => ({
  name,
  file: "culori/src/difference.js",
  calls: CALLS,
  prepare(library, random) {
    const [between, colours] = [library[name](), listOf(CALLS + 1, () => labOf("lab65", 100, random))];
    return (i) => between(colours[i], colours[i + 1]);
  },
});

const COLOURS: LibraryFunction[] = [
  toRgb("convertOklabToRgb", "oklab", 1),
  toRgb("convertLabToRgb", "lab", 100),
  {
    name: "convertOklabToOkhsl",
    file: "culori/src/okhsl/convertOklabToOkhsl.js",
    calls: CALLS,
    prepare({ default: convert }, random) {
      const colours = listOf(CALLS, () => labOf("oklab", 1, random));
      return (i) => {
        const { h, s, l } = convert(colours[i]);
        return h / 360 + s + l;
      };
    },
  },
  difference("differenceCiede2000"),
  difference("differenceCmc"),
];

/** A function of gl-matrix that writes `size` numbers to its first argument. */
function writing(
  name: string,
  size: number,
  call: (operation: Library[string], out: Float32Array, a: Float32Array, b: Float32Array) => void,
): LibraryFunction {
  const [module, member] = name.split(".");
  return {
    name,
    file: `gl-matrix/esm/${module}.js`,
    calls: CALLS,
    prepare({ [member]: operation }, random) {
      const inputs = listOf(CALLS + 1, () => Float32Array.from(listOf(size, () => random() / 2)));
      const out = new Float32Array(size);
      return (i) => {
        call(operation, out, inputs[i], inputs[i + 1]);
        return out[i % size];
      };
    },
  };
}

const MATRICES = [
  writing("mat4.invert", 16, (invert, out, a) => invert(out, a)),
  writing("mat4.perspective", 16, (perspective, out, a) => perspective(out, 1 + a[0], 1 + a[1], 0.1, 100)),
  writing("quat.slerp", 4, (slerp, out, a, b) => slerp(out, a, b, 0.3)),
  writing("quat.fromEuler", 4, (fromEuler, out, a) => fromEuler(out, 360 * a[0], 360 * a[1], 360 * a[2])),
];

const POLYGONS = ["area", "inertia"].map(
  (member): LibraryFunction => ({
    name: `Vertices.${member}`,
    file: "matter-js/src/geometry/Vertices.js",
    calls: CALLS,
    prepare({ default: { [member]: measure } }, random) {
      const polygons = listOf(CALLS, () => {
        const [sides, radius] = [3 + Math.floor(6 * random()), 1 + random()];
        const angles = Array.from({ length: sides }, (_, i) => (2 * Math.PI * (i + 0.5)) / sides);
        return angles.map((angle) => ({ x: radius * Math.cos(angle), y: radius * Math.sin(angle) }));
      });
      return (i) => measure(polygons[i], 1);
    },
  }),
);

/** Every function that is measured. */
export const FUNCTIONS: readonly LibraryFunction[] = [
  ...STATISTICS,
  ...EASINGS,
  ...COLOURS,
  ...MATRICES,
  ...POLYGONS,
];
