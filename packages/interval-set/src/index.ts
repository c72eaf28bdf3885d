export { INFINITY, type Infinitable, NEG_INFINITY } from "@ulpwise/infinitable";
export { type Domain, domain } from "./domain.ts";
export { bigints, dates, days, instants, integers, reals, strings } from "./domains.ts";
export { Interval } from "./interval.ts";
export { IntervalSet } from "./interval-set.ts";
export { IntervalMap, type IntervalMapOptions } from "./mutable/interval-map.ts";
export { MutableIntervalSet } from "./mutable/mutable-interval-set.ts";
export type { Intervals } from "./point-set.ts";
export type {
  Amount,
  DayInput,
  DomainOptions,
  Duration,
  InstantInput,
  IntervalJSON,
  IntervalMapJSON,
  Measure,
  Point,
} from "./types.ts";
