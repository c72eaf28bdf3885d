import { rewriteModule } from "../plugin/module.ts";
import type { PluginOptions } from "../plugin/options.ts";
import { describeAt, type SourceWarning } from "../source/stray-directives.ts";

/** The part of webpack's interface that is used here. */
interface LoaderContext {
  readonly resourcePath: string;
  readonly resourceQuery: string;
  readonly _module?: { readonly type: string };
  getOptions(): Pick<PluginOptions, "rules">;
  emitWarning(warning: Error): void;
  callback(error: Error | null, content?: string, map?: unknown): void;
}

function errorOf(filename: string, problem: SourceWarning): Error {
  return Object.assign(new Error(describeAt(filename, problem)), { hideStack: true, stack: "" });
}

/**
 * The loader that the webpack plugin adds to a build. Use it directly only in a tool that takes webpack's loaders
 * but not its plugins. Its one option is `rules`.
 *
 * @example
 * ```ts
 * const rule = { test: /\.[jt]s$/, enforce: "pre", loader: "@ulpwise/fastmath-rules/webpack-loader" };
 * const config = { module: { rules: [rule] } };
 * ```
 */
export function fastmathLoader(this: unknown, source: string, inputMap?: unknown): void {
  const context = this as LoaderContext;
  const { resourcePath: path, resourceQuery: query } = context;
  // An asset, as from `with { type: "text" }`, is data.
  const { output, warnings, error } = context._module?.type.startsWith("asset")
    ? { warnings: [] }
    : rewriteModule(source, path, context.getOptions().rules);
  // vue-loader asks for the whole component again for each of its blocks.
  if (!query.startsWith("?vue")) for (const warning of warnings) context.emitWarning(errorOf(path, warning));
  if (error) context.callback(errorOf(path, error));
  else context.callback(null, output?.code ?? source, output?.map ?? inputMap);
}
