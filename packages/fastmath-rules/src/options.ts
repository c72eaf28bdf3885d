import { wrongType } from "@ulpwise/tooling/checks";

/** Refuses options that are not an object or have an unknown key: a misspelt `maxError` must not go unnoticed. */
export function checkOptions(caller: string, options: unknown, known: readonly string[]): void {
  if (typeof options !== "object" || options === null || Array.isArray(options))
    throw wrongType(caller, "options", "an object", options);
  const unknown = Object.keys(options).find((key) => !known.includes(key));
  if (unknown !== undefined) {
    throw new TypeError(`${caller}: unknown option "${unknown}"; the options are ${known.join(", ")}`);
  }
}
