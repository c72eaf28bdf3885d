const LONGEST_SHOWN = 60;

const abridge = (text: string): string =>
  text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}…` : text;

/** The built-in kind of a value, such as "Date" or "Float64Array". Unlike `instanceof`, it holds across realms. */
export function kindOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice("[object ".length, -1);
}

/** A name with "a" or "an" before it. */
export function withArticle(name: string): string {
  return `${/^[aeio]/i.test(name) ? "an" : "a"} ${name}`;
}

/** Any value, briefly, for an error message. Text is quoted, and an object is named by its kind. */
export function show(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(abridge(value));
  if (typeof value === "bigint") return `${abridge(String(value))}n`;
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return Object.is(value, -0) ? "-0" : String(value);
  const kind = kindOf(value);
  if (kind === "Date") return (value as Date).toJSON?.() ?? "an invalid Date";
  return withArticle(kind === "Object" || kind === "Array" ? kind.toLowerCase() : kind);
}
