/** A generated page. */
export interface Page {
  /** From the site's root, without an extension. */
  readonly path: string;
  /** Markdown, to be joined by blank lines. */
  readonly blocks: readonly string[];
}

export const table = (columns: string[], rows: string[][]): string =>
  [columns, columns.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");

/** The text under each second-level heading that matches. */
export function sectionsOf(markdown: string, heading: RegExp): string {
  return markdown
    .split(/^## /m)
    .slice(1)
    .filter((section) => heading.test(section.slice(0, section.indexOf("\n"))))
    .map((section) => section.slice(section.indexOf("\n")).trim())
    .join("\n\n");
}
