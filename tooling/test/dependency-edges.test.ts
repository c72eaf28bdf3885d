import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { dependenciesOf, packages } from "../workspace.ts";

const EDGES = {
  "fastmath-rules": ["ieee-core", "interval-arith"],
  "ieee-core": [],
  infinitable: [],
  "interval-arith": ["ieee-core"],
  "interval-set": ["infinitable"],
  "interval-tree": ["ordered-float"],
  logprob: ["ieee-core", "ordered-float", "unit-interval"],
  "ordered-float": ["ieee-core"],
  "unit-interval": ["ieee-core", "ordered-float"],
};
const THIRD_PARTY = { "fastmath-rules": ["@babel/parser", "magic-string", "picomatch"] };
// The types of the parser's trees. `import type` leaves nothing in the build, so it is no run-time edge.
const ERASED_IMPORT = /^import type [^;]* from "@babel\/types";$/gm;
// Private, and copied into each package by the build.
const BUNDLED = "@ulpwise/tooling/checks";
const MAY_USE_NODE = /fastmath-rules[\\/]src[\\/](cli|plugin|vite|rollup|esbuild|webpack)/;

// An interval and a set of intervals are public classes that return each other.
const CIRCLES = { "interval-set": [["interval-set.ts", "interval.ts", "point-set.ts"]] };

const all = packages();
const entriesOf = (name) => all.find(({ manifest }) => manifest.name === name)?.specifiers ?? [name];

function importsIn(folder) {
  return readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith(".ts"))
    .map((file) => join(folder, file))
    .flatMap((file) => {
      const { importedFiles } = ts.preProcessFile(
        readFileSync(file, "utf8").replace(ERASED_IMPORT, ""),
        true,
        true,
      );
      return importedFiles.map(({ fileName }) => ({ file, specifier: fileName }));
    });
}

/** Each group of files that import each other, directly or not. Imports of types count too. */
function circlesIn(folder) {
  const edges = new Map();
  for (const { file, specifier } of importsIn(folder)) {
    if (specifier.startsWith("."))
      edges.set(file, [...(edges.get(file) ?? []), resolve(dirname(file), specifier)]);
  }
  const reach = new Map(
    [...edges].map(([file, direct]) => {
      const reached = new Set(direct);
      for (const next of reached) for (const further of edges.get(next) ?? []) reached.add(further);
      return [file, reached];
    }),
  );
  const circles = [...reach].map(([file, reached]) =>
    [...reached].filter((other) => reach.get(other)?.has(file)).map((other) => relative(folder, other)),
  );
  return [...new Map(circles.map((circle) => [circle.sort().join(), circle])).values()].filter(
    ({ length }) => length > 0,
  );
}

test("the table names every package", () => {
  expect(all.map(({ name }) => name).sort()).toEqual(Object.keys(EDGES).sort());
});

describe.each(all)("$name", ({ name, folder, manifest }) => {
  const declared = Object.keys({
    ...manifest.dependencies,
    ...manifest.peerDependencies,
    ...manifest.optionalDependencies,
  });

  test("declares only its allowed dependencies", () => {
    const allowed = [...EDGES[name].map((edge) => `@ulpwise/${edge}`), ...(THIRD_PARTY[name] ?? [])];
    expect(declared.filter((dependency) => !allowed.includes(dependency))).toEqual([]);
  });

  test("has no import circle", () => {
    expect(circlesIn(join(folder, "src"))).toEqual(CIRCLES[name] ?? []);
  });

  test("has a README that installs exactly the packages it needs", () => {
    const readme = readFileSync(join(folder, "README.md"), "utf8");
    const tarballs = Array.from(
      readme.matchAll(/tarballs\/ulpwise-([a-z-]+)-\*\.tgz/g),
      ([, tarball]) => tarball,
    );
    expect(tarballs.sort()).toEqual([name, ...dependenciesOf(name)].sort());
  });

  test("imports only its own source and the public entries of what it declares", () => {
    const source = join(folder, "src");
    const entries = [...declared.flatMap(entriesOf), BUNDLED];
    const isAllowed = ({ file, specifier }) => {
      if (specifier.startsWith(".")) return resolve(dirname(file), specifier).startsWith(source + sep);
      return specifier.startsWith("node:") ? MAY_USE_NODE.test(file) : entries.includes(specifier);
    };
    const imports = importsIn(source);
    expect(imports.length).toBeGreaterThan(0);
    expect(imports.filter((item) => !isAllowed(item))).toEqual([]);
  });
});
