import type { Reflection, SignatureReflection } from "typedoc";
import { type MarkdownPageEvent, MarkdownTheme, type MarkdownThemeContext } from "typedoc-plugin-markdown";

/** The signature and its comment. The usual tables would only repeat it, so one line of links replaces them. */
function signature({ partials }: MarkdownThemeContext, model: SignatureReflection, accessor?: "get"): string {
  const parameters = model.parameters ?? [];
  const comment = model.comment ?? model.parent.comment;
  const types = [...parameters, model].map(({ type }) => partials.someType(type)).join(" ");
  const links = [...new Set(types.match(/\[`\w+`\]\([^)]+\)/g))];
  return [
    partials.signatureTitle(model, { accessor }),
    comment && partials.comment(comment),
    parameters.some((parameter) => parameter.comment) && partials.parametersTable(parameters),
    links.length > 0 && `Types: ${links.join(", ")}`,
  ]
    .filter(Boolean)
    .join("\n\n");
}

/** TypeDoc's Markdown, with short entries for functions, methods and getters. */
export class CompactTheme extends MarkdownTheme {
  override getRenderContext(page: MarkdownPageEvent<Reflection>): MarkdownThemeContext {
    const context = super.getRenderContext(page);
    const { accessor } = context.partials;
    context.partials.signature = (model) => signature(context, model);
    context.partials.accessor = (model, options) =>
      model.getSignature && !model.setSignature
        ? signature(context, model.getSignature, "get")
        : accessor(model, options);
    return context;
  }
}
