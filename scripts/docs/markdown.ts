export function table(header: string[], rows: string[][]): string {
  return [header, header.map(() => "---"), ...rows]
    .map((cells) => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`)
    .join("\n");
}

/** Replaces what stands between `<!-- generated: name -->` and `<!-- end -->`. */
export function fillSection(page: string, name: string, content: string): string {
  const section = new RegExp(`(<!-- generated: ${name} -->)[^]*?(<!-- end -->)`);
  if (!section.test(page)) throw new Error(`the page has no generated section "${name}"`);
  return page.replace(
    section,
    (_, start: string, end: string) => `${start}\n\n${content}\n\n${end}`,
  );
}
