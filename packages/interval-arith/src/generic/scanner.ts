import { show } from "@ulpwise/tooling/checks";

/** A position in a literal. Patterns must be sticky. */
export class Scanner {
  position = 0;
  private readonly text: string;

  constructor(
    private readonly caller: string,
    private readonly original: string,
    /** Whether to keep to the standard's grammar, or also take what people paste. */
    readonly strict: boolean,
  ) {
    this.text = strict ? original : original.replaceAll("−", "-");
  }

  /** The match at the position, which moves past it. */
  take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.position;
    const match = pattern.exec(this.text);
    if (match) this.position = pattern.lastIndex;
    return match;
  }

  /** As `take`, for what the standard's grammar lacks. */
  takeLenient(pattern: RegExp): RegExpExecArray | null {
    return this.strict ? null : this.take(pattern);
  }

  fail(expected: string, position: number = this.position): never {
    throw new SyntaxError(
      `${this.caller}: expected ${expected} at position ${position} of ${show(this.original)}`,
    );
  }

  /** For a literal that is well formed but names no interval. */
  refuse(reason: string): never {
    throw new RangeError(`${this.caller}: ${show(this.original)} is not an interval: ${reason}`);
  }
}
