import { join } from "node:path";
import ts from "typescript";

const commentsOf = (node) => ts.getJSDocCommentsAndTags(node).filter(ts.isJSDoc);
const plainText = (comment) => comment.getText().replace(/^\s*\* ?/gm, "");
const codeIn = (comment) =>
  [...plainText(comment).matchAll(/^```ts\n([\s\S]*?)^```/gm)].map((match) => match[1]);

/** The example with an import of each of the entry's exports that it uses and does not declare. */
function withImports(code, specifier, exported) {
  const file = ts.createSourceFile("example.ts", code, ts.ScriptTarget.Latest, true);
  ts.bindSourceFile(file, {});
  const words = new Set(code.match(/[\w$]+/g));
  const names = exported.filter((name) => name !== "default" && words.has(name) && !file.locals.has(name));
  return `import { ${names.join(", ")} } from "${specifier}";\n${code}`;
}

/** The examples in the TSDoc of the built packages, and a line for each export that lacks a sentence or an example. */
export function readTsdoc(packages) {
  const entries = packages.flatMap(({ folder, manifest, specifiers }) =>
    specifiers.map((specifier) => ({
      specifier,
      path: join(folder, `dist${specifier.slice(manifest.name.length) || "/index"}.d.ts`),
    })),
  );
  const program = ts.createProgram(
    entries.map(({ path }) => path),
    { module: ts.ModuleKind.NodeNext, types: [], noLib: true },
  );
  const checker = program.getTypeChecker();
  const resolve = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const exportsOf = new Map(
    entries.map(({ specifier, path }) => {
      const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)));
      return [specifier, new Map(symbols.map((symbol) => [symbol.name, resolve(symbol)]))];
    }),
  );

  const examples = [];
  const seen = new Set();
  // Follows members and the declarations that they mention, as long as those are of the same package.
  function collect(node, specifier, name, folder) {
    if (seen.has(node) || !node.getSourceFile().fileName.startsWith(folder)) return;
    seen.add(node);
    for (const comment of commentsOf(node).filter((comment) => !seen.has(comment))) {
      seen.add(comment);
      const member = node.name?.text && node.name.text !== name ? ` ${node.name.text}` : "";
      const exported = [...exportsOf.get(specifier).keys()];
      for (const code of codeIn(comment))
        examples.push({
          place: `${specifier} ${name}${member}`,
          code: withImports(code, specifier, exported),
        });
    }
    const mentioned = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (mentioned && !exportedSymbols.has(resolve(mentioned)))
      for (const declaration of resolve(mentioned).declarations ?? [])
        collect(declaration, specifier, name, folder);
    ts.forEachChild(node, (child) => collect(child, specifier, name, folder));
  }
  const exportedSymbols = new Set([...exportsOf.values()].flatMap((symbols) => [...symbols.values()]));

  const commentsOn = (symbol) => (symbol?.declarations ?? []).flatMap(commentsOf);
  const hasExample = (symbol) =>
    commentsOn(symbol).some((comment) => /@example\s+```ts\n/.test(plainText(comment)));
  const linksToExample = (symbol, specifier) =>
    commentsOn(symbol).some((comment) =>
      [...plainText(comment).matchAll(/@see\s+\{@link\s+(?:(\S+)!)?(\w+)/g)].some(([, entry, name]) =>
        hasExample(exportsOf.get(entry ?? specifier)?.get(name)),
      ),
    );
  const isCallable = (symbol) =>
    symbol.flags & (ts.SymbolFlags.Function | ts.SymbolFlags.Class) ||
    (symbol.flags & ts.SymbolFlags.Variable &&
      checker.getTypeOfSymbol(symbol).getCallSignatures().length > 0);

  const gaps = [];
  for (const { specifier, path } of entries) {
    for (const [name, symbol] of exportsOf.get(specifier)) {
      const folder = join(path, "..").replaceAll("\\", "/");
      for (const declaration of symbol.declarations) collect(declaration, specifier, name, folder);
      if (symbol.getDocumentationComment(checker).length === 0)
        gaps.push(`${specifier} ${name}: no sentence`);
      if (isCallable(symbol) && !hasExample(symbol) && !linksToExample(symbol, specifier))
        gaps.push(`${specifier} ${name}: no example`);
    }
  }
  return { examples, gaps };
}
