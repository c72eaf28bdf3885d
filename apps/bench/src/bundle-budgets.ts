/** A typical import, and the most that it may add to a bundle: bytes, minified and gzipped. */
export interface TypicalImport {
  readonly entry: string;
  readonly names: readonly string[];
  readonly budget?: number;
}

/** The imports whose size is reported. A test holds each to its budget. */
export const TYPICAL_IMPORTS: readonly TypicalImport[] = [
  { entry: "@ulpwise/ieee-core", names: ["nextUp"], budget: 500 },
  { entry: "@ulpwise/ieee-core", names: ["sum"] },
  { entry: "@ulpwise/ieee-core/elementary", names: ["exp"] },
  { entry: "@ulpwise/ieee-core/math", names: ["Math"] },
  { entry: "@ulpwise/ieee-core/batch", names: ["exp"] },
  { entry: "@ulpwise/ieee-core/big", names: ["BigFloat"] },
  { entry: "@ulpwise/ordered-float", names: ["sort", "argsort"] },
  { entry: "@ulpwise/infinitable", names: ["bigints"] },
  { entry: "@ulpwise/unit-interval", names: ["UnitInterval"] },
  { entry: "@ulpwise/logprob", names: ["logSumExp"], budget: 4000 },
  { entry: "@ulpwise/interval-arith", names: ["add", "sub", "mul", "div"], budget: 4000 },
  { entry: "@ulpwise/interval-arith/decorated", names: ["add"], budget: 4000 },
  { entry: "@ulpwise/interval-arith/expr", names: ["compile"] },
  { entry: "@ulpwise/interval-set", names: ["reals"] },
  { entry: "@ulpwise/interval-tree", names: ["IntervalTree"], budget: 11_000 },
  { entry: "@ulpwise/interval-tree", names: ["MutableIntervalTree"] },
  { entry: "@ulpwise/fastmath-rules", names: ["optimize"] },
];
