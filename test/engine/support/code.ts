/** A template for sample code: it loses its first line break and its margin. */
export function code(strings: TemplateStringsArray, ...values: string[]): string {
  const margin = /^\n( *)/.exec(strings[0]!)?.[1] ?? "";
  const parts = strings.map((part) => part.replaceAll(`\n${margin}`, "\n"));
  return String.raw({ raw: parts }, ...values)
    .replace(/^\n/, "")
    .replace(/\n *$/, "\n");
}
