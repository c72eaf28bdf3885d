// A worker's answers travel as text, the one form that Node and Bun share. JSON alone would lose NaN, ±∞ and -0.

/** The text of a JSON value whose numbers may be any double. */
export function encode(message: unknown): string {
  return JSON.stringify(message, (_, value) => {
    if (Object.is(value, -0)) return { double: "-0" };
    return typeof value === "number" && !Number.isFinite(value) ? { double: String(value) } : value;
  });
}

/** The value that {@link encode} was given. */
export function decode(text: string): unknown {
  return JSON.parse(text, (_, value) => (typeof value?.double === "string" ? Number(value.double) : value));
}
