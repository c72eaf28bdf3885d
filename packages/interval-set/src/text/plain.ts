/** Whether `JSON.parse` would give back a value of the same type, all the way down. */
export function survivesJson(value: unknown, parents: readonly object[] = []): boolean {
  if (typeof value === "number") return Number.isFinite(value);
  if (typeof value !== "object") return typeof value === "string" || typeof value === "boolean";
  if (value === null) return true;
  const prototype = Object.getPrototypeOf(value);
  // Not `Object.prototype`, of which each realm has its own.
  const isPlain = Array.isArray(value) || prototype === null || Object.getPrototypeOf(prototype) === null;
  if (!isPlain || parents.includes(value)) return false;
  const path = [...parents, value];
  // An undefined field is left out, and so reads back as undefined.
  return Object.values(value).every((part) =>
    part === undefined ? !Array.isArray(value) : survivesJson(part, path),
  );
}
