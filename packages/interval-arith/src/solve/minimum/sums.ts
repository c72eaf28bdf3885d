// Takes an objective apart into the terms of a sum.
import {
  DEFINED,
  Engine,
  type OperationName,
  type Program,
  ProgramBuilder,
} from "../../expr/engine/index.ts";

/** A product or quotient with a constant, which is a step of the same program. */
interface Scaling {
  readonly operation: Extract<OperationName, "mul" | "div">;
  readonly constant: number;
}

/** A step, negated or not, and scaled by constants from the inside out. */
export interface Summand {
  readonly step: number;
  readonly isNegated: boolean;
  readonly scalings: readonly Scaling[];
}

/** The terms whose sum is the step `root`. It has a value exactly where they all do. */
export function summandsOf({ steps }: Program, root: number): Summand[] {
  const found: Summand[] = [];
  const waiting: Summand[] = [{ step: root, isNegated: false, scalings: [] }];
  for (let term = waiting.pop(); term; term = waiting.pop()) {
    const { operation, operands, varies } = steps[term.step];
    const [a, b] = operands;
    const { isNegated, scalings } = term;
    if (!varies) found.push(term);
    else if (operation === "neg") waiting.push({ step: a, isNegated: !isNegated, scalings });
    else if (operation === "add" || operation === "sub")
      waiting.push(
        { step: b, isNegated: isNegated !== (operation === "sub"), scalings },
        { ...term, step: a },
      );
    else if ((operation === "mul" || operation === "div") && !steps[b].varies)
      waiting.push({ step: a, isNegated, scalings: [{ operation, constant: b }, ...scalings] });
    else if (operation === "mul" && !steps[a].varies)
      waiting.push({ step: b, isNegated, scalings: [{ operation, constant: a }, ...scalings] });
    else found.push(term);
  }
  return found;
}

/** Adds up terms, in a builder that numbers steps as their program does. */
export function sumOf(builder: ProgramBuilder, terms: readonly Summand[]): number {
  let total: number | undefined;
  for (const { step, isNegated, scalings } of terms) {
    const scaled = scalings.reduce(
      (x, { operation, constant }) => builder.apply(operation, [x, constant]),
      step,
    );
    if (total === undefined) total = isNegated ? builder.apply("neg", [scaled]) : scaled;
    else total = builder.apply(isNegated ? "sub" : "add", [total, scaled]);
  }
  return total ?? builder.number("0");
}

/** For each term, a number that has the sign of its constant factor and is no larger in size, or else 0. */
export function weightsOf(program: Program, terms: readonly Summand[]): number[] {
  const builder = ProgramBuilder.from(program);
  const factors = terms.map((term) => sumOf(builder, [{ ...term, step: builder.number("1") }]));
  const engine = new Engine(builder.finish(factors), "tight");
  return terms.map((_, i) =>
    engine.flags(i) & DEFINED ? Math.max(engine.lo(i), 0) + Math.min(engine.hi(i), 0) : 0,
  );
}

/** A square that the objective adds, times a number that is at least `weight`. */
export interface Square {
  readonly base: number;
  readonly weight: number;
}

/** Splits the step `root` into squares with positive weights, and the sum of all else, which it adds to `builder`. */
export function squaresOf(
  program: Program,
  builder: ProgramBuilder,
  root: number,
): { squares: Square[]; rest: number } {
  const terms = summandsOf(program, root);
  const weights = weightsOf(program, terms);
  const isSquare = terms.map(({ step }, i) => {
    const { operation, integer, varies } = program.steps[step];
    return varies && weights[i] > 0 && (operation === "sqr" || (operation === "pown" && integer === 2));
  });
  const squares = terms.flatMap(({ step }, i) =>
    isSquare[i] ? { base: program.steps[step].operands[0], weight: weights[i] } : [],
  );
  return {
    squares,
    rest:
      squares.length > 0
        ? sumOf(
            builder,
            terms.filter((_, i) => !isSquare[i]),
          )
        : root,
  };
}
