// The argument checks of every package. The build copies what a package uses into it, so this is no
// dependency. A message reads "<caller>: <argument> must be <expected>, got <value>".
export * from "./arrays.ts";
export * from "./errors.ts";
export * from "./show.ts";
export * from "./values.ts";
