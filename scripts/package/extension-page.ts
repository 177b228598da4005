/** The page in VS Code's Extensions view, which can follow no relative link and show no local image. */
export function extensionPage(readme: string, editorManual: string): string {
  const [introduction] = sectionsOf(readme);
  const manual = sectionsOf(editorManual).slice(1);
  return [introduction, ...manual]
    .join("")
    .replace(/^!\[[^\]]*\]\([^)]*\)\n+/gm, "")
    .replace(/\[([^\]\n]+)\]\((?!https:)[^)\s]*(\.md|#)[^)\s]*\)/g, "$1");
}

function sectionsOf(markdown: string): string[] {
  return markdown.split(/^(?=## )/m);
}
