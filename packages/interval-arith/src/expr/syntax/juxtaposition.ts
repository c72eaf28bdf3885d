// Two operands side by side are a product, but `1/2x`, `sin x` and `a and b` are not. These tell them apart.
import { show } from "@ulpwise/tooling/checks";
import { adviceOnWord } from "./advice.ts";
import { FUNCTIONS } from "./names.ts";
import type { Token, Tokens } from "./tokens.ts";

/** What the checks need of the parser. */
interface Factors {
  /** Whether the next token, after an operand, starts a factor with no `*` before it. */
  isNext(): boolean;
  /** Moves past one factor, so that a message can quote it. */
  skip(): unknown;
}

export class Juxtaposition {
  constructor(
    private readonly tokens: Tokens,
    private readonly isVariable: (name: string) => boolean,
    private readonly factors: Factors,
  ) {}

  /** Refuses neighbours that only look like a product: `a and b`, `1_000`, `0b101`. */
  checkSideBySide(): void {
    const { tokens } = this;
    const [last, next] = [tokens.peek(-1), tokens.peek()];
    for (const token of [last, next]) {
      const fix = token.kind === "name" && !this.isVariable(token.text) && adviceOnWord(token.text);
      if (fix && !(token.text === "mod" && tokens.peek(1).text === "(" && tokens.isAdjacent(1)))
        tokens.fail(`${show(token.text)} is no operator`, token, fix);
    }
    if (
      last.kind === "number" &&
      tokens.isAdjacent() &&
      /^(0[bo]\d|.*\d_\d)/.test(last.text + next.text.slice(0, 2))
    )
      tokens.fail("expected a decimal or hexadecimal number", last, "Write it in digits alone, as in 1000");
  }

  /** Throws for a factor that may or may not belong to the divisor, exponent or root before it. */
  failAmbiguous(start: Token, readings: (factor: string) => string): never {
    const { tokens } = this;
    this.checkSideBySide();
    const next = tokens.peek();
    this.factors.skip();
    return tokens.fail(`${tokens.since(start)} is ambiguous`, next, `Write ${readings(tokens.since(next))}`);
  }

  /** Whether a factor is plainly no part of the exponent before it: `x^(n)y`, `x^2 y`, `e^x sin(x)`. */
  endsExponent(hasVaryingBase: boolean): boolean {
    const { tokens } = this;
    if (tokens.peek(-1).text === ")") return true;
    return (
      !tokens.isAdjacent() &&
      (FUNCTIONS.has(tokens.peek().text) || (hasVaryingBase && tokens.peek(-1).kind === "number"))
    );
  }

  /** A function's name may be a variable's too, but not in `sin x` or `sin²(x)`. */
  checkNotApplied(name: Token): void {
    const { tokens } = this;
    if (!FUNCTIONS.has(name.text) || this.isVariable(name.text)) return;
    if (!this.factors.isNext() && tokens.peek().kind !== "number") return;
    const power = tokens.since(name).slice(name.text.length).trim();
    const first = tokens.peek();
    this.factors.skip();
    if (first.kind === "number" && this.factors.isNext() && tokens.isAdjacent()) this.factors.skip();
    const argument = first.text === "(" ? tokens.since(first) : `(${tokens.since(first)})`;
    const inverse =
      /-1|⁻¹/.test(power) && FUNCTIONS.has(`a${name.text}`) ? `a${name.text}${argument} or ` : "";
    tokens.fail(`expected "(" after ${name.text}`, name, `Write ${inverse}${name.text}${argument}${power}`);
  }
}
