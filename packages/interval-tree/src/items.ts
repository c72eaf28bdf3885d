import { checkFunction, checkIterable, checkObject, wrongType } from "@ulpwise/tooling/checks";
import { kept } from "./coordinates.ts";
import type { AccessorOptions, Item } from "./types.ts";

/** The starts, ends and values of a list of intervals. */
export type Columns<V, C> = [starts: C[], ends: C[], values: V[]];

/** Reads `{ start, end, value? }` items, or any items through the accessors among the options. */
export function columnsOf<V, C>(
  caller: string,
  items: Iterable<unknown>,
  options: Partial<AccessorOptions<never, C>>,
): Columns<V, C> {
  checkIterable(caller, "items", items);
  checkObject(caller, "options", options);
  // A string is surely meant as the name of a property, so it is refused and not passed over.
  const hasAccessors = [options.start, options.end].some(
    (x) => typeof x === "function" || typeof x === "string",
  );
  const { start = startOf, end = endOf } = hasAccessors ? options : {};
  checkFunction(caller, "the start option", start);
  checkFunction(caller, "the end option", end);
  const isCustom = options.compare !== undefined;
  const [starts, ends, values]: Columns<V, C> = [[], [], []];
  for (const item of items as Iterable<never>) {
    starts.push(kept(start(item), isCustom));
    ends.push(kept(end(item), isCustom));
    values.push(hasAccessors ? item : ((item as Item<V, C>)?.value as V));
  }
  if (starts.length && starts[0] === undefined)
    throw wrongType(
      caller,
      "start of interval 0",
      "defined",
      undefined,
      "Give { start, end } items or accessors",
    );
  return [starts, ends, values];
}

const startOf = <C>(item: Item<unknown, C>): C => item?.start;
const endOf = <C>(item: Item<unknown, C>): C => item?.end;
