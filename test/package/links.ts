import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

const CODE = /^```[^]*?^```|`[^`\n]*`/gm;
const RELATIVE_LINK = /(?<=\]\()(?!https?:|data:)[^)\s]+/g;

function anchorsIn(page: string): string[] {
  const headings = readFileSync(page, "utf8").match(/(?<=^#+ ).+/gm) ?? [];
  return headings.map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
}

function leadsSomewhere(link: string, page: string): boolean {
  const [path, anchor] = link.split("#");
  const target = path ? join(dirname(page), path) : page;
  return existsSync(target) && (anchor === undefined || anchorsIn(target).includes(anchor));
}

/** The links in a folder's Markdown pages to a file or heading that is not there. */
export function brokenLinksIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".md"))
    .flatMap((name) => {
      const page = join(folder, name);
      const links = readFileSync(page, "utf8").replace(CODE, "").match(RELATIVE_LINK) ?? [];
      return links.filter((link) => !leadsSomewhere(link, page)).map((link) => `${name}: ${link}`);
    });
}
