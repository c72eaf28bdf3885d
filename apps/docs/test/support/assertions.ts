import ts from "typescript";

/** Turns `expression; // => value` and `expression; // throws Name` into assertions. */
export function withAssertions(code) {
  const file = ts.createSourceFile("example.ts", code, ts.ScriptTarget.Latest, true);
  const edits = [];
  const visit = (node) => {
    const isChecked = ts.isExpressionStatement(node) || ts.isVariableStatement(node);
    const shown = isChecked && /^\s*\/\/ (=>|throws) (.+)/.exec(code.slice(node.end));
    if (!shown) return ts.forEachChild(node, visit);
    const [, kind, value] = shown;
    const declared = ts.isVariableStatement(node) && node.declarationList.declarations[0];
    const subject = declared ? declared.name.getText() : node.expression.getText();
    const text =
      kind === "=>"
        ? `${declared ? node.getText() : ""} expect(${subject}).toEqual(${value}\n);`
        : `expect(() => { ${node.getText()} }).toThrow(${/^\w+/.exec(value)[0]});`;
    edits.push({ start: node.getStart(), end: node.end + shown[0].length, text });
  };
  visit(file);
  const shownResults = code.match(/\/\/ (=>|throws) /g)?.length ?? 0;
  if (edits.length !== shownResults) throw new Error("a shown result does not follow a statement");
  const body = edits.reduceRight(
    (out, { start, end, text }) => out.slice(0, start) + text + out.slice(end),
    code,
  );
  return `import { expect } from "vitest";\n${body}`;
}
