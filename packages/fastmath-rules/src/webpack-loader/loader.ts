import type { PluginOptions } from "../plugin/options.ts";
import { mentionsDirective, transformFile } from "../transform.ts";

interface LoaderContext {
  readonly resourcePath: string;
  getOptions(): Pick<PluginOptions, "rules">;
  callback(error: null, code: string, map?: unknown): void;
}

/** The loader that the webpack plugin adds to a build. Configure the plugin rather than this. */
export function fastmathLoader(this: unknown, source: string, inputMap?: unknown): void {
  const context = this as LoaderContext;
  const { rules } = context.getOptions();
  const { code, map } = mentionsDirective(source)
    ? transformFile(source, { filename: context.resourcePath, rules }, true)
    : { code: source, map: undefined };
  context.callback(null, code, code === source ? inputMap : map);
}
