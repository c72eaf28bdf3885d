import { isNumberView, lengthOf, numberAt } from "@ulpwise/tooling/checks";

/** A checked copy of `values`. */
export function copyNumbers(caller: string, values: ArrayLike<number>): Float64Array {
  if (isNumberView(values)) return new Float64Array(values);
  const copy = new Float64Array(lengthOf(caller, "values", values));
  for (let i = 0; i < copy.length; i++) copy[i] = numberAt(caller, "values", values, i);
  return copy;
}
