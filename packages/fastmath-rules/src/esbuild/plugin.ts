import { readFile } from "node:fs/promises";
import type { PluginOptions } from "../plugin/options.ts";
import { selectionOf } from "../plugin/selection.ts";
import { mentionsDirective, transformFile } from "../transform.ts";

interface Build {
  initialOptions: { loader?: Record<string, string> };
  onLoad(options: object, callback: (file: { path: string; suffix: string }) => Promise<unknown>): void;
}

/** An esbuild plugin that rewrites the functions and files that start with `"use fastmath"`. */
export function fastmath(options: PluginOptions = {}): {
  name: string;
  setup(build: unknown): void | Promise<void>;
} {
  const isSelected = selectionOf(options);
  const setup = (build: Build): void =>
    build.onLoad({ filter: /./, namespace: "file" }, async ({ path, suffix }) => {
      if (!isSelected(path + suffix)) return undefined;
      const source = await readFile(path, "utf8");
      if (!mentionsDirective(source)) return undefined;
      const { code, map } = transformFile(source, { filename: path, rules: options.rules }, true);
      const encoded = Buffer.from(JSON.stringify(map)).toString("base64");
      const contents = `${code}\n//# sourceMappingURL=data:application/json;base64,${encoded}`;
      return code === source ? undefined : { contents, loader: "default" };
    });
  return { name: "fastmath", setup };
}
