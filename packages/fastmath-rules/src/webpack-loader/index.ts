export { fastmathLoader as default } from "./loader.ts";
