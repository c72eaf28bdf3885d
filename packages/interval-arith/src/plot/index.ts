export { type GraphOptions, graph, type View } from "./graph.ts";
