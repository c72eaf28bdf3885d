import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** The repository's root folder. */
export const ROOT: string = fileURLToPath(new URL("..", import.meta.url));

/** The parts of a package.json that the tooling reads. */
export interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly exports: Readonly<Record<string, unknown>>;
  readonly bin?: Readonly<Record<string, string>>;
  readonly dependencies?: Readonly<Record<string, string>>;
}

/** The package.json in `folder`. */
export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}

/** A package's public subpaths, such as "f32", without its main entry. */
export function subpathsOf(manifest: Manifest): string[] {
  return Object.keys(manifest.exports)
    .filter((key) => key !== "." && key !== "./package.json")
    .map((key) => key.slice("./".length));
}

/** A published package. */
export interface Package {
  /** Without the scope. */
  readonly name: string;
  readonly folder: string;
  readonly manifest: Manifest;
  /** Every specifier that users may import. */
  readonly specifiers: readonly string[];
}

/** The published packages. */
export function packages(root: string = ROOT): Package[] {
  return readdirSync(join(root, "packages")).map((name) => {
    const folder = join(root, "packages", name);
    const manifest = readManifest(folder);
    const specifiers = [
      manifest.name,
      ...subpathsOf(manifest).map((subpath) => `${manifest.name}/${subpath}`),
    ];
    return { name, folder, manifest, specifiers };
  });
}

/** The ulpwise packages that `name` needs, directly or not. */
export function dependenciesOf(name: string): string[] {
  const direct = Object.keys(readManifest(join(ROOT, "packages", name)).dependencies ?? {})
    .filter((dependency) => dependency.startsWith("@ulpwise/"))
    .map((dependency) => dependency.replace("@ulpwise/", ""));
  return [...new Set([...direct, ...direct.flatMap(dependenciesOf)])].sort();
}
