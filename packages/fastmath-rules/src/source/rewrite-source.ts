import type { Node } from "@babel/types";
import { spanOf } from "../expression/syntax.ts";
import type { RangeMap } from "../ranges.ts";
import type { Settings } from "../rewrite/rewrite.ts";
import type { Rulebook } from "../rewrite/rulebook.ts";
import type { SourceStep, Step } from "../step.ts";
import { splitSums } from "./accumulators.ts";
import { type Mode, modesOf } from "./directives.ts";
import type { Editor } from "./editor.ts";
import { findPinned } from "./pinned.ts";
import { arithmeticAt, readRegion } from "./regions.ts";
import { rewriteDivision, rewriteRegion } from "./rewrite-region.ts";
import { safeguardsOf } from "./safeguards.ts";
import type { Unit } from "./unit.ts";

/** How to rewrite a file or an expression. */
export interface Job {
  readonly filename: string;
  readonly rulebook: Rulebook;
  /** The mode outside every directive, and the ranges of undeclared variables. Files have neither. */
  readonly mode?: Mode;
  readonly ranges?: RangeMap;
}

/** Rewrites in `editor` every region of `unit` that has a mode, and returns the changes in the order of the source. */
export function rewriteSource(unit: Unit, job: Job, editor: Editor): SourceStep[] {
  const { source, sites, names } = unit;
  const modes = modesOf(sites, job.mode, job.filename);
  const familiesAt = safeguardsOf(unit);
  const isPinned = findPinned(sites, source);
  const ranges: RangeMap = new Map([...(job.ranges ?? [])].filter(([name]) => !names.freeWrites.has(name)));
  const absorbed = new Set<Node>();
  const steps: SourceStep[] = [];
  const record = ({ loc }: Node, step: Step): void => {
    steps.push({ ...step, line: loc?.start.line ?? 1, column: (loc?.start.column ?? 0) + 1 });
  };

  for (const site of sites) {
    const { node } = site;
    const mode = modes.get(site);
    const divides = node.type === "AssignmentExpression" && node.operator === "/=";
    if (!mode || absorbed.has(node) || !(divides || unit.applicationAt(node)) || !names.isStatic(site))
      continue;
    const settings: Settings = {
      rulebook: job.rulebook,
      families: familiesAt(site, mode),
      ranges: site.owner ? new Map() : ranges,
      temporaries: site.host !== undefined,
      math: names.hasMath(site),
    };
    if (divides) for (const step of rewriteDivision(site, unit, settings, editor)) record(node, step);
    else if (arithmeticAt(node, unit, settings.math)) {
      const region = readRegion(site, node, unit, settings.families.has("reciprocal"));
      for (const part of region.absorbed) absorbed.add(part);
      if (isPinned(site)) continue;
      for (const step of rewriteRegion(region, unit, settings, editor)) record(node, step);
    }
  }

  for (const site of sites) {
    const mode = site.node.type === "ForStatement" ? modes.get(site) : undefined;
    if (!mode?.has("associative") || !names.isStatic(site)) continue;
    // -0 is the sum of nothing, but it would make a sum of small integers run on doubles.
    const zero = mode.has("signed-zeros") ? "0" : "-0";
    const canRegroup = (sum: Node): boolean => familiesAt({ node: sum }, mode).has("associative");
    for (const [sum, after] of splitSums(site, { zero, canRegroup }, unit, editor))
      record(sum, { rule: "split-sum", before: source.slice(...spanOf(sum)), after });
  }
  editor.finish();
  return steps.sort((a, b) => a.line - b.line || a.column - b.column);
}
