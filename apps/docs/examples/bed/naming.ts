/** How many entries a file has on each chromosome. */
export type Sizes = Map<string, number>;

// What "chr1", "Chr01" and "1" have in common, or "chrM" and "MT".
const bare = (name: string): string =>
  name
    .toLowerCase()
    .replace(/^(chr(om(osome)?)?_?)?0*/, "")
    .replace(/^mt$/, "m");

const unshared = (sizes: Sizes, others: Sizes): string[] =>
  [...sizes.keys()].filter((name) => !others.has(name));

function aliasAmong(names: string[], others: Sizes): [string, string] | undefined {
  const byBareName = new Map([...others.keys()].map((name) => [bare(name), name]));
  const name = names.find((candidate) => byBareName.has(bare(candidate)));
  return name === undefined ? undefined : [name, byBareName.get(bare(name)) as string];
}

function isHalfOf(sizes: Sizes, names: string[]): boolean {
  const total = (list: Iterable<string>): number =>
    [...list].reduce((sum, name) => sum + (sizes.get(name) as number), 0);
  return names.length > 0 && 2 * total(names) >= total(sizes.keys());
}

/** A warning, if two files seem to have different names for the same chromosomes. */
export function namingNote(a: Sizes, b: Sizes): string | undefined {
  const [onlyA, onlyB] = [unshared(a, b), unshared(b, a)];
  const alias = aliasAmong(onlyA, b) ?? aliasAmong(onlyB, a)?.reverse();
  if (!alias && !(isHalfOf(a, onlyA) && isHalfOf(b, onlyB))) return undefined;
  const [inA, inB] = alias ?? [onlyA[0], onlyB[0]];
  const finding =
    onlyA.length === a.size ? "share no chromosome name" : "seem to name chromosomes differently";
  return `the files ${finding} (A has "${inA}", B has "${inB}"). Only entries under the same name are compared.`;
}
