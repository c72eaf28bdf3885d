import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Application, Converter, type TypeDocOptions } from "typedoc";
import type { PluginOptions } from "typedoc-plugin-markdown";
import { packages } from "../../../../tooling/workspace.ts";
import { CompactTheme } from "./typedoc-theme.ts";

/** TypeDoc's Markdown for each public entry, by its name without the scope, such as "ieee-core/f32". */
export async function readTypedocPages(): Promise<Map<string, string>> {
  const out = mkdtempSync(join(tmpdir(), "ulpwise-typedoc-"));
  // Source entry points and `paths` let TypeDoc link a type to the package that declares it.
  const entryPoints = packages().flatMap(({ folder, manifest, specifiers }) =>
    specifiers.map((specifier) => join(folder, "src", specifier.slice(manifest.name.length), "index.ts")),
  );
  const options: TypeDocOptions & PluginOptions = {
    plugin: ["typedoc-plugin-markdown"],
    entryPoints,
    tsconfig: join(import.meta.dirname, "tsconfig.api.json"),
    out,
    readme: "none",
    router: "module",
    logLevel: "Warn",
    skipErrorChecking: true,
    disableSources: true,
    excludeInternal: true,
    excludeExternals: true,
    externalPattern: ["**/node_modules/**"],
    hidePageTitle: true,
    publicPath: "/",
    sort: ["source-order"],
    hidePageHeader: true,
    hideBreadcrumbs: true,
    useCodeBlocks: true,
    expandParameters: true,
    expandObjects: true,
    sanitizeComments: true,
    parametersFormat: "table",
    interfacePropertiesFormat: "table",
    classPropertiesFormat: "table",
    typeAliasPropertiesFormat: "table",
    typeDeclarationFormat: "table",
    propertyMembersFormat: "table",
    tableColumnSettings: {
      hideModifiers: true,
      hideInherited: true,
      hideOverrides: true,
      hideDefaults: true,
    },
    // TypeDoc and VitePress make different anchors of one heading, so TypeDoc's links get their own.
    useHTMLAnchors: true,
    anchorPrefix: "api-",
    theme: "compact",
  };
  const app = await Application.bootstrapWithPlugins(options);
  app.renderer.defineTheme("compact", CompactTheme);
  // A link to another entry names it as an import does.
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const entry of project.children ?? []) entry.name = `@ulpwise/${entry.name.replace("/src", "")}`;
  });
  try {
    const project = await app.convert();
    if (!project || app.logger.hasErrors()) throw new Error("TypeDoc could not read the packages");
    app.validate(project);
    const entries = project.children ?? [];
    for (const entry of entries) entry.name = entry.name.replace("@ulpwise/", "");
    await app.generateOutputs(project);
    return new Map(entries.map(({ name }) => [name, readFileSync(join(out, `${name}.md`), "utf8")]));
  } finally {
    rmSync(out, { recursive: true });
  }
}
