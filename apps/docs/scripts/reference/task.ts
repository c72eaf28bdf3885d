/** A page of the reference: the exports that serve one purpose. */
export interface Task {
  readonly title: string;
  readonly introduction: string;
  /**
   * Exports, with spaces between, in reading order. `.search` is that member of every class that has it.
   * A member that no task names stays with its class.
   */
  readonly names: string;
}

/** How the reference presents some entries. Flavours with the same names share one outline. */
export interface Outline {
  /** An introduction for each entry, by its name without the scope. */
  readonly entries: Readonly<Record<string, string>>;
  /** Without tasks, an entry has a single page. */
  readonly tasks?: readonly Task[];
}
