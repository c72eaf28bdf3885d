// The arguments of `evaluateMany`. Everything that can throw happens here, before `out` is written.
import { outOfRange } from "@ulpwise/tooling/checks";
import { clearOf, readIntervals, readOut } from "../../batch/arguments.ts";
import { type Bindings, lookUp, readValue, type Value } from "../bindings.ts";

/** What a variable ranges over in each row: an array of `lo, hi, lo, hi, …`, or one interval for all rows. */
export type Column = ArrayLike<number> | Value;

/** A call's arrays of valid intervals. An input that holds just one stands for every row. */
export interface Table {
  readonly inputs: readonly Float64Array[];
  readonly out: Float64Array;
}

const CALLER = "evaluateMany";

function isArrayLike(column: Column): column is ArrayLike<number> {
  return typeof column === "object" && column !== null && "length" in column;
}

function readColumn(name: string, column: Column): Float64Array {
  const hasText =
    Array.isArray(column) && column.length === 2 && column.some((end) => typeof end === "string");
  if (isArrayLike(column) && !hasText) return readIntervals(column, CALLER, name);
  const { lo, hi } = readValue(CALLER, name, column as Value);
  return Float64Array.of(lo, hi);
}

/** A formula may be constant where its columns are not, as when a program plots whatever is typed. */
function lengthOfUnused(columns: Bindings<Column>): number {
  for (const [name, column] of Object.entries(columns))
    if (isArrayLike(column) && column.length !== 2) return readIntervals(column, CALLER, name).length;
  return 2;
}

/** The columns of the variables `names`, and the array for the results. */
export function readColumns(
  names: readonly string[],
  columns: Bindings<Column>,
  given?: Float64Array,
): Table {
  const inputs = names.map((name) => readColumn(name, lookUp(CALLER, columns, name)));
  const first = inputs.findIndex(({ length }) => length !== 2);
  const length = first < 0 ? lengthOfUnused(columns) : inputs[first].length;
  const odd = inputs.findIndex((input) => input.length !== 2 && input.length !== length);
  if (odd >= 0)
    throw outOfRange(
      CALLER,
      `the length of ${names[odd]}`,
      `that of ${names[first]}, ${length}`,
      inputs[odd].length,
    );
  const out = readOut(given, length, CALLER);
  return { inputs: inputs.map((input) => (input.length === 2 ? input.slice() : clearOf(out, input))), out };
}
