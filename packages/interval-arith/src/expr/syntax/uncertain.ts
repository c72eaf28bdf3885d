// Constants that are only known to lie in a range: [38, 42], 9.81 ± 0.02 and 220 ± 5%.
import { Engine } from "../engine/engine.ts";
import * as Q from "../functions/rational.ts";
import type { ProgramBuilder } from "../program/builder.ts";
import { failExpecting } from "./advice.ts";
import type { Reader } from "./calls.ts";
import type { Token } from "./tokens.ts";

const UNIT_PREFIX = /\d ?[pnuµμmkKMG]/;

/** Whether two constants have values, and the first is not known to be the greater. */
function areInOrder(builder: ProgramBuilder, ends: readonly number[]): boolean {
  const [lo, hi] = ends.map((end) => builder.fractionAt(end));
  if (lo && hi) return Q.compare(lo, hi) <= 0;
  const engine = new Engine(builder.finish(ends), "tight");
  return engine.hi(1) - engine.lo(0) >= 0;
}

function between({ tokens, builder }: Reader, start: Token, ends: readonly number[], fault: string): number {
  if (ends.some((end) => builder.steps[end].varies))
    tokens.fail(
      `the uncertain number ${tokens.since(start)} holds a variable`,
      start,
      UNIT_PREFIX.test(tokens.since(start))
        ? "Units are not read: write 4.7k as 4.7e3, and 100n as 100e-9"
        : "Write it as x + (0 ± 1), x*(1 ± 5%) or x*[1, 2]",
    );
  if (!areInOrder(builder, ends))
    throw new RangeError(tokens.message(`${tokens.since(start)} ${fault}`, start));
  return builder.apply("between", ends);
}

/** One end in brackets. An infinite one is the whole line, of which `between` takes the one bound. */
function readEnd(reader: Reader, outward: string): number {
  const { tokens } = reader;
  const isSigned = tokens.peek().text === outward;
  const isInfinite = /^(inf|infinity|∞)$/i.test(tokens.peek(+isSigned).text) && (isSigned || outward === "+");
  if (!isInfinite) return reader.argument();
  if (isSigned) tokens.advance();
  tokens.advance();
  return reader.builder.number("[entire]");
}

/** Reads what follows the `[` at `start`. */
export function readBracketed(reader: Reader, start: Token): number {
  const { tokens } = reader;
  const lo = readEnd(reader, "-");
  if (!tokens.take(",")) failExpecting(tokens, '"," and an upper bound');
  const hi = readEnd(reader, "+");
  if (!tokens.take("]")) failExpecting(tokens, '"]"', "");
  return between(reader, start, [lo, hi], "must go from a lower number to a higher one");
}

/** `center ± radius`, both read already. A `%` may follow. */
export function readPlusMinus(reader: Reader, start: Token, center: number, written: number): number {
  const { tokens, builder } = reader;
  const share = (): number => builder.apply("div", [written, builder.number("100")]);
  const radius = tokens.take("%") ? builder.apply("mul", [builder.apply("abs", [center]), share()]) : written;
  const ends = [builder.apply("sub", [center, radius]), builder.apply("add", [center, radius])];
  return between(reader, start, ends, "must have a value and a radius of 0 or more");
}
