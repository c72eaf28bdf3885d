import type { Node } from "@babel/types";
import { changesRounding, type Family } from "../rules/families.ts";
import { Flows } from "./flows.ts";
import { storedAsIntegers } from "./integer-arrays.ts";
import { usedAsKeys } from "./keys.ts";
import { nameOf, type Site } from "./sites.ts";
import type { Unit } from "./unit.ts";
import { findSourcesOf } from "./value-sources.ts";
import { findWholeNumbers, isRounding } from "./whole-numbers.ts";

type Place = Pick<Site, "node"> & Partial<Site>;

/** Whether `site` is looked at for being NaN, infinite or -0, as in `x - x === 0` and `isNaN(x * 0)`. */
function isProbed({ parent, key }: Place): boolean {
  const node = parent?.node;
  if (node?.type === "BinaryExpression") return /^[=!]==?$/.test(node.operator);
  return (
    key === "arguments" && node?.type === "CallExpression" && /^is(NaN|Finite)?$/.test(nameOf(node.callee))
  );
}

/** Returns a test for "this divides a rounded value", as `Math.round(x * 100) / 100` does to reach a decimal. */
function findDecimalRoundings(unit: Unit): (node: Node) => boolean {
  const flows = new Flows(unit.names);
  for (const { node, parent, key } of unit.sites) {
    if (isRounding(node, unit)) flows.mark(node, 1);
    const whole = parent?.node;
    if (whole?.type === "VariableDeclarator") flows.flow(node, whole.id);
    else if (whole?.type === "AssignmentExpression") flows.flow(node, key === "left" ? whole : whole.left);
    else if (whole && (unit.applicationAt(whole) || /^(TS|Conditional)/.test(whole.type)))
      flows.flow(node, whole);
  }
  return (node) => flows.kindOf(node) !== 0;
}

/** Returns a function that takes from `families` those that would spoil what the value at a site is used for. */
export function safeguardsOf(unit: Unit): (site: Place, families: ReadonlySet<Family>) => Set<Family> {
  const { sites, names, isFile } = unit;
  const isWhole = findWholeNumbers(unit);
  const wholes = sites.map(({ node }) => node).filter(isWhole);
  const mayBeWhole = isFile
    ? findSourcesOf([...wholes, ...storedAsIntegers(unit), ...usedAsKeys(sites)], sites, names)
    : isWhole;
  const isRounded = isFile ? findDecimalRoundings(unit) : isWhole;

  function isAllowed(family: Family, site: Place): boolean {
    const { node } = site;
    if (isFile && isProbed(site)) return family === "exact";
    if (isWhole(node)) return !changesRounding(family);
    // In a file, `approximate` keeps an exact power exact, so it can stay on where a value only may be whole.
    if (family === "associative") return !mayBeWhole(node);
    return family !== "reciprocal" || !(mayBeWhole(node) || isRounded(node));
  }
  return (site, families) => new Set([...families].filter((family) => isAllowed(family, site)));
}
