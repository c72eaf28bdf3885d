import type { Node } from "@babel/types";
import type { Binding, Names } from "./scopes.ts";

/** A kind is a set of these bits: what the source shows a value may be, other than a number. */
export const TEXT = 1;
export const BIGINT = 2;
export const OTHER = 4;
/** The bits of `TEXT` and `BIGINT`, shifted by this, say what a container holds or a function returns. */
const INSIDE = 3;

/** Whether nothing says that a value of `kind` is not a number. */
export function isNumberKind(kind: number): boolean {
  return (kind & (TEXT | BIGINT | OTHER)) === 0;
}

/** Anything that has a kind. A string names all properties, types or undeclared variables of one name. */
export type Holder = Node | Binding | string;

/** How a kind changes on its way from one holder to another. It must never lose a bit as its input gains one. */
export type Transfer = (kind: number) => number;

/** The kind of a container of, or a function that returns, values of `kind`. */
export const holding: Transfer = (kind) => {
  const inside = (kind | (kind >> INSIDE)) & (TEXT | BIGINT);
  return inside && OTHER | (inside << INSIDE);
};

/** The kind of an element of, or the result of calling, a value of `kind`. Depth of nesting is not tracked. */
export const inside: Transfer = (kind) => (kind >> INSIDE) | ((kind >> INSIDE) << INSIDE) | (kind & TEXT);

/** Arithmetic passes on nothing but being a bigint. */
export const bigintOnly: Transfer = (kind) => kind & BIGINT;

/** Spreads kinds along edges until nothing changes. A holder changes at most once per bit, so this is linear. */
export class Flows {
  readonly #kinds = new Map<Holder, number>();
  readonly #edges = new Map<Holder, [Holder, Transfer][]>();
  readonly #references: Names["references"];

  constructor(names: Names) {
    this.#references = names.references;
  }

  kindOf(holder: Holder): number {
    return this.#kinds.get(this.#keyOf(holder)) ?? 0;
  }

  /** The holders that stand for everything of one name, and have a kind. */
  sharedNames(): string[] {
    return [...this.#kinds.keys()].filter((holder) => typeof holder === "string");
  }

  /** Records that `holder` may be of `kind`. */
  mark(holder: Holder, kind: number): void {
    const pending: [Holder, number][] = [[this.#keyOf(holder), kind]];
    for (let item = pending.pop(); item; item = pending.pop()) {
      const was = this.#kinds.get(item[0]) ?? 0;
      const now = was | item[1];
      if (now === was) continue;
      this.#kinds.set(item[0], now);
      for (const [to, transfer] of this.#edges.get(item[0]) ?? []) pending.push([to, transfer(now)]);
    }
  }

  /** Records that whatever `from` may be, now or later, reaches `to`. */
  flow(
    from: Holder | null | undefined,
    to: Holder | null | undefined,
    transfer: Transfer = (kind) => kind,
  ): void {
    if (!from || !to) return;
    const edges = this.#edges.get(this.#keyOf(from)) ?? [];
    edges.push([this.#keyOf(to), transfer]);
    this.#edges.set(this.#keyOf(from), edges);
    this.mark(to, transfer(this.kindOf(from)));
  }

  #keyOf(holder: Holder): Holder {
    if (typeof holder === "string" || !("name" in holder) || !this.#references.has(holder)) return holder;
    return this.#references.get(holder) ?? `variable ${holder.name}`;
  }
}

/** The holder for every property that is named like `key`, if its name is known. */
export function propertyOf(key: Node, computed?: boolean | null): string | undefined {
  if (key.type === "StringLiteral") return `property ${key.value}`;
  if (key.type === "PrivateName") return `property #${key.id.name}`;
  return key.type === "Identifier" && !computed ? `property ${key.name}` : undefined;
}
