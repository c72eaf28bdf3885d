//   text       = sum "=" choice | group                  (the first only if a "?" follows)
//   group      = choice [ "±" product [ "%" ] ]
//   choice     = either [ "?" choice ":" choice ]
//   either     = both { "||" both }
//   both       = comparison { "&&" comparison }
//   comparison = sum { ("<" | "<=" | ">" | ">=" | "==" | "!=" | "=") sum }
//   sum        = product { ("+" | "-") product }
//   product    = signed { ("*" | "/") signed | power }
//   signed     = ("+" | "-" | "!") signed | power
//   power      = atom { superscript } [ "^" signed ]
//   atom       = number | name | name "(" group { "," group } ")" | "(" group ")" | "|" choice "|"
//              | "[" group "," group "]" | ("√" | "∛") signed
import { show } from "@ulpwise/tooling/checks";
import type { ProgramBuilder } from "../program/builder.ts";
import { adviceOnWord, failExpecting } from "./advice.ts";
import { checkExponent, type Reader, readCall } from "./calls.ts";
import { Juxtaposition } from "./juxtaposition.ts";
import { adviceOnName, constantNamed } from "./names.ts";
import type { Token, Tokens } from "./tokens.ts";
import { readBracketed, readPlusMinus } from "./uncertain.ts";

const MAX_NESTING = 256;
const COMPARISONS = ["<", "<=", ">", ">=", "==", "!=", "="];

/** A step, and whether it is true or false rather than a number. */
export interface Term {
  readonly step: number;
  readonly isCondition: boolean;
}

/** What the names in a text stand for. */
export interface Scope {
  /** Whether a name is a variable, even if a constant or a function has it too. */
  isVariable(name: string): boolean;
  /** The only variables, if the caller has listed them. */
  readonly variables?: readonly string[];
  /** The advice on a name that is like none of them. */
  readonly otherwise?: string;
  /** For the formulas in definitions: the step behind each name. */
  readonly steps?: Readonly<Record<string, number>>;
}

const numeric = (step: number): Term => ({ step, isCondition: false });
const logical = (step: number): Term => ({ step, isCondition: true });

export class Parser implements Reader {
  private depth = 0;
  /** Whether the innermost bracket is a `|`, so that the next `|` after an operand closes it. */
  private isInBars = false;
  private readonly juxtaposition: Juxtaposition;

  constructor(
    readonly tokens: Tokens,
    readonly builder: ProgramBuilder,
    private readonly scope: Scope,
  ) {
    const factors = { isNext: () => this.startsFactor(), skip: () => this.signed() };
    this.juxtaposition = new Juxtaposition(tokens, scope.isVariable, factors);
  }

  text(): Term {
    const term = this.isEquationWithChoice() ? this.equation() : this.group();
    if (this.tokens.peek().kind !== "end") failExpecting(this.tokens, "an operator or the end");
    return term;
  }

  argument(): number {
    return this.number(() => this.group());
  }

  /** In `y = x < 0 ? a : b` the `=` binds last, where otherwise it is one more comparison. */
  private isEquationWithChoice(): boolean {
    let depth = 0;
    const outermost = this.tokens.all.filter(({ text }) => {
      depth += +(text === "(") - +(text === ")");
      return depth === 0 && (text === "?" || COMPARISONS.includes(text));
    });
    return outermost[0]?.text === "=" && outermost.some(({ text }) => text === "?");
  }

  private equation(): Term {
    const left = this.number(() => this.sum());
    if (!this.tokens.take("=")) failExpecting(this.tokens, 'an operator or "="');
    return logical(this.builder.apply("equal", [left, this.number(() => this.choice())]));
  }

  private group(): Term {
    const { tokens, isInBars } = this;
    const start = tokens.peek();
    this.isInBars = false;
    let term = this.choice();
    if (!term.isCondition && tokens.take("±"))
      term = numeric(
        readPlusMinus(
          this,
          start,
          term.step,
          this.number(() => this.product()),
        ),
      );
    this.isInBars = isInBars;
    return term;
  }

  private choice(): Term {
    const { tokens } = this;
    const cases: number[][] = [];
    let start = tokens.peek();
    let term = this.either();
    while (tokens.peek().text === "?") {
      const condition = this.asCondition(term, start);
      tokens.advance();
      cases.push([condition, this.number(() => this.nested(() => this.choice()))]);
      if (!tokens.take(":")) failExpecting(tokens, '":" and the other branch');
      start = tokens.peek();
      term = this.either();
    }
    if (cases.length === 0) return term;
    return numeric(
      cases.reduceRight(
        (rest, first) => this.builder.apply("select", [...first, rest]),
        this.asNumber(term, start),
      ),
    );
  }

  private either(): Term {
    const takeOr = (): boolean => this.isAtOr() && !!this.tokens.advance() && !!this.tokens.advance();
    return this.connected("or", () => this.both(), takeOr);
  }

  private both(): Term {
    const takeAnd = (): boolean => !!this.tokens.take("&&");
    return this.connected("and", () => this.comparison(), takeAnd);
  }

  private isAtOr(): boolean {
    const { tokens } = this;
    return (
      !this.isInBars && tokens.peek().text === "|" && tokens.peek(1).text === "|" && tokens.isAdjacent(1)
    );
  }

  private connected(operation: "and" | "or", read: () => Term, takeSymbol: () => boolean): Term {
    const start = this.tokens.peek();
    let left = read();
    while (takeSymbol()) {
      const first = this.asCondition(left, start);
      const next = this.tokens.peek();
      left = logical(this.builder.apply(operation, [first, this.asCondition(read(), next)]));
    }
    return left;
  }

  /** `a < x < b` is `a < x && x < b`. */
  private comparison(): Term {
    const { tokens, builder } = this;
    const start = tokens.peek();
    const first = this.sum();
    if (!COMPARISONS.includes(tokens.peek().text)) return first;
    let left = this.asNumber(first, start);
    let all: number | undefined;
    for (let sign = tokens.take(...COMPARISONS); sign; sign = tokens.take(...COMPARISONS)) {
      const right = this.number(() => this.sum());
      const operation = /^[<>]$/.test(sign) ? "less" : /^[<>]=$/.test(sign) ? "lessEqual" : "equal";
      const compared = builder.apply(operation, sign[0] === ">" ? [right, left] : [left, right]);
      const link = sign === "!=" ? builder.apply("not", [compared]) : compared;
      all = all === undefined ? link : builder.apply("and", [all, link]);
      left = right;
    }
    return logical(all as number);
  }

  private sum(): Term {
    const { tokens } = this;
    const start = tokens.peek();
    let left = this.product();
    for (let sign = tokens.take("+", "-"); sign; sign = tokens.take("+", "-")) {
      const operands = [this.asNumber(left, start), this.number(() => this.product())];
      left = numeric(this.builder.apply(sign === "+" ? "add" : "sub", operands));
    }
    return left;
  }

  private product(): Term {
    const { tokens } = this;
    const start = tokens.peek();
    let left = this.signed();
    for (;;) {
      const before = tokens.since(start);
      const sign = tokens.take("*", "/");
      if (!sign && !this.startsFactor()) return left;
      if (!sign) this.juxtaposition.checkSideBySide();
      const next = tokens.peek();
      const operands = [this.asNumber(left, start), this.number(() => this.signed())];
      if (sign === "/" && this.startsFactor()) {
        const divisor = tokens.since(next);
        this.juxtaposition.failAmbiguous(
          start,
          (factor) => `${before}/(${divisor}*${factor}) or (${before}/${divisor})*${factor}`,
        );
      }
      left = numeric(this.builder.apply(sign === "/" ? "div" : "mul", operands));
    }
  }

  /** Whether the next token, after an operand, starts a factor with no `*` before it. */
  private startsFactor(): boolean {
    const { kind, text } = this.tokens.peek();
    if (text === "|") return !this.isInBars && !this.isAtOr();
    return kind === "name" || text === "(" || text === "√" || text === "∛";
  }

  /** Every cycle of the grammar passes through here. */
  private nested(read: () => Term): Term {
    if (this.depth++ > MAX_NESTING)
      throw new RangeError(
        this.tokens.message(`nesting passes the limit of ${MAX_NESTING}`, this.tokens.peek()),
      );
    const term = read();
    this.depth--;
    return term;
  }

  private signed(): Term {
    return this.nested(() => {
      const sign = this.tokens.take("+", "-", "!");
      if (!sign) return this.power();
      const start = this.tokens.peek();
      if (sign === "!") return logical(this.builder.apply("not", [this.asCondition(this.signed(), start)]));
      const step = this.asNumber(this.signed(), start);
      return numeric(sign === "-" ? this.builder.apply("neg", [step]) : step);
    });
  }

  private power(): Term {
    const { tokens, builder } = this;
    const start = tokens.peek();
    let term = this.atom();
    const isLoneName = start.kind === "name" && tokens.peek(-1) === start;
    const raise = (exponent: number, token: Token): Term => {
      checkExponent(this, exponent, token);
      return numeric(builder.apply("pow", [this.asNumber(term, start), exponent]));
    };
    while (tokens.peek().kind === "superscript")
      term = raise(builder.number(tokens.peek().text.replace("+", "")), tokens.advance());
    const base = tokens.since(start);
    const first = tokens.take("^") && tokens.peek();
    const hasVaryingBase = builder.steps[term.step].varies;
    if (first)
      term = raise(
        this.number(() => this.signed()),
        first,
      );
    if (isLoneName) this.juxtaposition.checkNotApplied(start);
    if (first && this.startsFactor() && !this.juxtaposition.endsExponent(hasVaryingBase)) {
      const exponent = tokens.since(first);
      this.juxtaposition.failAmbiguous(
        start,
        (factor) => `${base}^(${exponent}*${factor}) or (${base}^${exponent})*${factor}`,
      );
    }
    return term;
  }

  private atom(): Term {
    const { tokens, builder } = this;
    const token = tokens.peek();
    if (tokens.take("(")) {
      const inner = this.group();
      return tokens.take(")") ? inner : failExpecting(tokens, 'an operator or ")"');
    }
    if (tokens.take("[")) return numeric(readBracketed(this, token));
    if (tokens.take("|")) return numeric(this.betweenBars());
    if (tokens.take("√", "∛")) return numeric(this.root(token));
    if (token.kind !== "number" && token.kind !== "name")
      failExpecting(
        tokens,
        'a number, a name or "("',
        token.text === ")" || token.text === "," ? "" : undefined,
      );
    tokens.advance();
    if (token.kind === "number") return numeric(builder.number(token.text));
    return numeric(
      tokens.take("(") ? readCall(this, token, this.scope.steps !== undefined) : this.name(token),
    );
  }

  private betweenBars(): number {
    const { isInBars } = this;
    this.isInBars = true;
    const inner = this.number(() => this.choice());
    this.isInBars = isInBars;
    if (!this.tokens.take("|")) failExpecting(this.tokens, 'an operator or the closing "|"');
    return this.builder.apply("abs", [inner]);
  }

  /** The sign covers one factor with its exponent, or just the parentheses that follow it. */
  private root(sign: Token): number {
    const { tokens } = this;
    const first = tokens.peek();
    const radicand = this.number(() => (first.text === "(" ? this.atom() : this.signed()));
    if (
      this.startsFactor() &&
      tokens.isAdjacent() &&
      tokens.peek(-1).text !== ")" &&
      tokens.peek().text !== sign.text
    ) {
      const written = tokens.since(first);
      this.juxtaposition.failAmbiguous(
        sign,
        (factor) => `${sign.text}(${written}*${factor}) or ${sign.text}(${written})*${factor}`,
      );
    }
    return this.builder.apply(sign.text === "√" ? "sqrt" : "cbrt", [radicand]);
  }

  private name(token: Token): number {
    const { tokens, builder, scope } = this;
    const { text } = token;
    if (scope.steps && Object.hasOwn(scope.steps, text)) return scope.steps[text];
    const isMember = text.startsWith("Math.");
    if (!isMember && scope.isVariable(text)) return builder.variable(text);
    const constant = constantNamed(text);
    if (constant) {
      if (!scope.steps) builder.constants.add(text);
      return builder.apply(constant[0], [builder.number(constant[1])]);
    }
    if (!isMember && !scope.variables) return builder.variable(text);
    this.juxtaposition.checkNotApplied(token);
    const advice =
      adviceOnWord(text) ?? adviceOnName(text, scope.variables ?? [], !isMember && !scope.otherwise);
    return tokens.fail(`unknown name ${show(text)}`, token, advice || (isMember ? "" : scope.otherwise));
  }

  private number(read: () => Term): number {
    const start = this.tokens.peek();
    return this.asNumber(read(), start);
  }

  private asNumber({ step, isCondition }: Term, start: Token): number {
    if (isCondition)
      this.tokens.fail(
        "expected a number, found a condition",
        start,
        "To count it as 1 or 0, write (condition ? 1 : 0)",
      );
    return step;
  }

  private asCondition({ step, isCondition }: Term, start: Token): number {
    if (!isCondition)
      this.tokens.fail("expected a condition, found a number", start, "Compare it, as in x == 0 or !(x > 0)");
    return step;
  }
}
