import type { Node } from "@babel/types";
import { changesRounding, type Family } from "../rules/families.ts";
import { DECIMAL, findDecimals, ROUNDED } from "./decimals.ts";
import { storedAsIntegers } from "./integer-arrays.ts";
import { usedAsKeys } from "./keys.ts";
import { nameOf, type Site } from "./sites.ts";
import type { Unit } from "./unit.ts";
import { findSourcesOf } from "./value-sources.ts";
import { findWholeNumbers } from "./whole-numbers.ts";

type Place = Pick<Site, "node"> & Partial<Site>;

/** Whether `site` is looked at for being NaN, infinite or -0, as in `x - x === 0` and `isNaN(x * 0)`. */
function isProbed({ parent, key }: Place): boolean {
  const node = parent?.node;
  if (node?.type === "BinaryExpression") return /^[=!]==?$/.test(node.operator);
  return (
    key === "arguments" && node?.type === "CallExpression" && /^is(NaN|Finite)?$/.test(nameOf(node.callee))
  );
}

/** Returns a test for "this is an angle, or may reach one". The sign of a zero moves `Math.atan2` from π to -π. */
function findAngles({ sites, names, applicationAt }: Unit): (node: Node) => boolean {
  const angles = new Set<Node>();
  // Children come after their parents.
  for (const { node, parent } of [...sites].reverse()) {
    if (applicationAt(node)?.op === "atan2") angles.add(node);
    if (parent && angles.has(node) && applicationAt(parent.node)) angles.add(parent.node);
  }
  return angles.size > 0 ? findSourcesOf([...angles], sites, names) : () => false;
}

function safeguardsOfExpression(unit: Unit): (family: Family, site: Place) => boolean {
  const isWhole = findWholeNumbers(unit);
  return (family, { node }) => !(isWhole(node) && changesRounding(family));
}

function safeguardsOfFile(unit: Unit): (family: Family, site: Place) => boolean {
  const { sites, names } = unit;
  const isWhole = findWholeNumbers(unit);
  const wholes = sites.map(({ node }) => node).filter(isWhole);
  const mayBeWhole = findSourcesOf(
    [...wholes, ...storedAsIntegers(unit), ...usedAsKeys(sites)],
    sites,
    names,
  );
  const decimalKindOf = findDecimals(unit);
  const mayBeAngle = findAngles(unit);
  return (family, site) => {
    const { node } = site;
    if (isProbed(site)) return family === "exact";
    if (isWhole(node) && changesRounding(family)) return false;
    if (family === "associative") return !mayBeWhole(node) && !(decimalKindOf(node) & DECIMAL);
    if (family === "reciprocal") return !mayBeWhole(node) && !(decimalKindOf(node) & ROUNDED);
    // `approximate` keeps an exact power exact here, so it can stay on where a value only may be whole.
    return family !== "signed-zeros" || !mayBeAngle(node);
  };
}

/** Returns a function that takes from `families` those that would spoil what the value at a site is used for. */
export function safeguardsOf(unit: Unit): (site: Place, families: ReadonlySet<Family>) => Set<Family> {
  const isAllowed = unit.isFile ? safeguardsOfFile(unit) : safeguardsOfExpression(unit);
  return (site, families) => new Set([...families].filter((family) => isAllowed(family, site)));
}
