import { sumRounded, ulp } from "@ulpwise/ieee-core";
import type { Interval } from "../../bare/types.ts";
import { entire, unchecked } from "../../bare/value.ts";
import { convexHull, intersection, isEmpty, mag, neg, wid, ZERO } from "../../index.ts";
import type { Budget } from "../budget.ts";
import { widthToAimFor } from "../defaults.ts";
import type { SolveOptions } from "../options.ts";
import { Cutter, isSliver } from "./cutting.ts";
import { GaussRule } from "./gauss.ts";
import type { Integrand } from "./integrand.ts";
import { NaturalRule } from "./natural.ts";
import type { Piece, Rule } from "./rule.ts";
import { SaturationRule } from "./saturation.ts";
import { SingularEndRule } from "./singular-end.ts";
import { SliverRule } from "./sliver.ts";

/** A round cuts each piece whose enclosure is at least this share of the widest. */
const WIDE_SHARE = 1 / 4;

/** The work of passing over one piece in a round, in the engine's units. */
const WORK_PER_PIECE = 8;

/**
 * The most unbounded pieces that a round cuts, shortest first. One that stays unbounded to the end settles the
 * answer, and the way to it should not pass through every other.
 */
const MOST_UNBOUNDED = 64;

/** Cutting stops when the pieces that it could narrow have only this share of the width. */
const FUTILE_SHARE = 1 / 16;

const widthOf = ({ value }: Piece): number => value.hi - value.lo;
const totalWidthOf = (pieces: readonly Piece[]): number =>
  pieces.reduce((sum, piece) => sum + widthOf(piece), 0);
const isDoubtful = ({ from, to, isDefined }: Piece): boolean => !isDefined && !isSliver(from, to);

function totalOf(pieces: readonly Piece[]): Interval {
  const [los, his] = [pieces.map(({ value }) => value.lo), pieces.map(({ value }) => value.hi)];
  return unchecked(sumRounded(los, "down"), sumRounded(his, "up"));
}

/** Adaptive quadrature: keeps the range in pieces, and in each round cuts those of which the least is known. */
export class Quadrature {
  /** Encloses the integral, and only ever narrows. */
  value: Interval = entire();
  private readonly rules: readonly Rule[];
  /** Those whose enclosure, with zero added, holds for any part of the piece too. */
  private readonly rulesForParts: readonly Rule[];
  private readonly cutter: Cutter;
  private open: Piece[] = [];
  private readonly closed: Piece[] = [];

  constructor(
    private readonly integrand: Integrand,
    private readonly options: Pick<SolveOptions, "tolerance">,
    private readonly budget: Budget<never>,
  ) {
    const [natural, sliver] = [new NaturalRule(integrand), new SliverRule(integrand)];
    this.rules = [
      natural,
      new SingularEndRule(integrand),
      sliver,
      new SaturationRule(integrand),
      new GaussRule(integrand),
    ];
    this.rulesForParts = [natural, sliver];
    this.cutter = new Cutter(integrand);
  }

  get pending(): number {
    return this.open.length;
  }

  /** Whether the integrand is proved to have a value everywhere, but for slivers that rounding hides. */
  get isDefined(): boolean {
    return !this.open.some(isDoubtful) && !this.closed.some(isDoubtful);
  }

  /** Adds the integral from `from` up to `to`. */
  add(from: number, to: number): void {
    if (from >= to) return;
    const piece = this.enclose(this.rules, from, to);
    (piece.isFinal ? this.closed : this.open).push(piece);
  }

  /** Adds the integral over an unknown part of a stretch, as from a limit that is no double to the next that is. */
  addPart(from: number, to: number, mayBeReversed = false): void {
    if (from >= to) return;
    const piece = this.enclose(this.rulesForParts, from, to);
    this.closed.push({ ...piece, value: convexHull(piece.value, mayBeReversed ? neg(piece.value) : ZERO) });
  }

  run(onStep: () => void): void {
    for (let due = this.review(); due.size > 0 && !this.budget.isSpent; due = this.review()) {
      this.open = this.open.filter((piece) => !due.has(piece));
      for (const piece of due) {
        if (this.budget.isSpent) {
          this.open.push(piece);
        } else {
          this.cut(piece);
          onStep();
        }
      }
    }
  }

  /** Brings `value` up to date, and chooses the pieces to cut next. */
  private review(): Set<Piece> {
    const { open, closed } = this;
    const pieces = closed.concat(open);
    this.value = intersection(this.value, totalOf(pieces));
    this.budget.spend(WORK_PER_PIECE * pieces.length);
    const closedWidth = totalWidthOf(closed);
    if (closedWidth === Infinity) return new Set();
    const widest = open.reduce((most, piece) => Math.max(most, widthOf(piece)), 0);
    if (widest === Infinity) {
      const unbounded = open.filter((piece) => widthOf(piece) === Infinity);
      return new Set(unbounded.sort((a, b) => a.to - a.from - (b.to - b.from) || 0).slice(0, MOST_UNBOUNDED));
    }
    const isFutile = totalWidthOf(open) <= FUTILE_SHARE * Math.max(closedWidth, ulp(mag(this.value)));
    const area = pieces.reduce((sum, { value }) => sum + mag(value), 0);
    const least =
      isFutile || wid(this.value) <= widthToAimFor(this.options, area) ? Infinity : WIDE_SHARE * widest;
    return new Set(open.filter((piece) => widthOf(piece) >= least || isDoubtful(piece)));
  }

  private cut(piece: Piece): void {
    const before = this.work;
    const ends = [piece.from, ...this.cutter.cutsOf(piece), piece.to];
    if (ends.length === 2) this.closed.push(piece);
    else for (let i = 1; i < ends.length; i++) this.add(ends[i - 1], ends[i]);
    this.budget.spend(this.work - before);
  }

  private get work(): number {
    return this.rules.reduce((sum, { work }) => sum + work, this.cutter.work);
  }

  private enclose(rules: readonly Rule[], from: number, to: number): Piece {
    let piece: Piece = { from, to, value: entire(), isDefined: false, isFinal: false };
    for (const rule of rules) {
      if (!piece.isFinal) piece = rule.refine(piece);
    }
    if (!isEmpty(piece.value)) return piece;
    throw new RangeError(
      `integrate: the expression has no value for ${this.integrand.variable} between ${from} and ${to}, so it has no integral`,
    );
  }
}
