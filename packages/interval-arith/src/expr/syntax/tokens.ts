import { show } from "@ulpwise/tooling/checks";

/** A piece of a formula. Any character that starts nothing else is a symbol. */
export interface Token {
  readonly kind: "number" | "name" | "superscript" | "symbol" | "end";
  /** In its usual spelling, such as `*` for `×` and `-2` for `⁻²`. */
  readonly text: string;
  readonly position: number;
  /** The position after it. */
  readonly end: number;
}

const NUMBER =
  /0[xX](?:[\da-fA-F]+(?:\.[\da-fA-F]*)?|\.[\da-fA-F]+)(?:[pP][+-]?\d+)?|(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?/y;
// Unicode lets a name hold the middle dot, which here is a product unless the caller has such a name.
const DOTTED_NAME = /[\p{ID_Start}_$][\p{ID_Continue}$]*/uy;
const NAME = /(?:Math\.(?=[A-Za-z]))?[\p{ID_Start}_$](?:(?!·)[\p{ID_Continue}$])*/uy;
const SUPERSCRIPT = /[⁺⁻]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+/y;
const SYMBOL = /\*\*|[=!]==?|[<>]=|&&|\+\/-|\S/uy;
const SPACE = /\s*/y;

// biome-ignore format: by meaning
const SPELLINGS: Readonly<Record<string, string>> = {
  "·": "*", "⋅": "*", "∙": "*", "×": "*", "∗": "*", "÷": "/", "∕": "/", "⁄": "/", "**": "^", "+/-": "±",
  "≤": "<=", "⩽": "<=", "≥": ">=", "⩾": ">=", "≠": "!=", "!==": "!=", "===": "==",
};

function matchAt(pattern: RegExp, text: string, position: number): string | undefined {
  pattern.lastIndex = position;
  return pattern.exec(text)?.[0];
}

function lowered(superscript: string): string {
  return [...superscript].map((character) => "0123456789+-"["⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻".indexOf(character)]).join("");
}

/** The tokens of a formula, and a position among them. */
export class Tokens {
  readonly all: Token[] = [];
  /** The names such as `a·b` that were read as products. */
  readonly dottedNames: string[] = [];
  private index = 0;

  constructor(
    readonly caller: string,
    readonly source: string,
    isVariable: (name: string) => boolean,
  ) {
    const text = source.replace(/[−–]/g, "-");
    const skipSpace = (from: number): number => from + (matchAt(SPACE, text, from) as string).length;
    let dottedUntil = 0;
    const nameAt = (position: number): string | undefined => {
      const dotted = position < dottedUntil ? undefined : matchAt(DOTTED_NAME, text, position);
      if (dotted?.includes("·")) {
        if (isVariable(dotted)) return dotted;
        this.dottedNames.push(dotted);
        dottedUntil = position + dotted.length;
      }
      return matchAt(NAME, text, position);
    };
    for (let position = skipSpace(0); position < text.length; ) {
      const number = matchAt(NUMBER, text, position);
      const name = number ? undefined : nameAt(position);
      const superscript = matchAt(SUPERSCRIPT, text, position);
      const written = number ?? name ?? superscript ?? (matchAt(SYMBOL, text, position) as string);
      const kind = number ? "number" : name ? "name" : superscript ? "superscript" : "symbol";
      const usual =
        kind === "symbol" ? (SPELLINGS[written] ?? written) : superscript ? lowered(written) : written;
      this.all.push({ kind, text: usual, position, end: position + written.length });
      position = skipSpace(position + written.length);
    }
    this.all.push({ kind: "end", text: "", position: text.length, end: text.length });
  }

  /** The token at the position, or that many after it. */
  peek(ahead = 0): Token {
    return this.all[Math.max(0, Math.min(this.index + ahead, this.all.length - 1))];
  }

  advance(): Token {
    return this.all[this.index++];
  }

  /** Moves past the next token if it is one of these symbols. */
  take(...symbols: string[]): string | undefined {
    return symbols.includes(this.peek().text) ? this.advance().text : undefined;
  }

  /** Whether no space comes before the next token, or the one that many after it. */
  isAdjacent(ahead = 0): boolean {
    return this.peek(ahead - 1).end === this.peek(ahead).position;
  }

  /** The text from `first` to the last token taken, cut short for a message. */
  since(first: Token): string {
    const text = this.source.slice(first.position, this.peek(-1).end);
    return text.length > 40 ? "…" : text;
  }

  /** The message for a problem at a token. `fix` is a sentence that says what to write instead. */
  message(problem: string, token: Token, fix?: string): string {
    return `${this.caller}: ${problem} at position ${token.position} of ${show(this.source)}${fix ? `. ${fix}` : ""}`;
  }

  fail(problem: string, token: Token, fix?: string): never {
    throw new SyntaxError(this.message(problem, token, fix));
  }
}
