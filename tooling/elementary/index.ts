// What the tests of the elementary functions share with the checks in apps/bench.
export * from "./inputs.ts";
export * from "./reference.ts";
export * from "./slow-path.ts";
