export { install } from "./install.ts";
export { Math, type PortableMath } from "./math.ts";
