/** Writes the docs that come from the engine's own tables. With `--check`, fails if any is stale. */
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { format } from "prettier";
import { withLibraryTables } from "./library-tables.ts";
import { rulePages } from "./rule-pages.ts";

const { values } = parseArgs({
  options: {
    check: { type: "boolean" },
    folder: { type: "string", default: fileURLToPath(new URL("../../docs", import.meta.url)) },
  },
});
const rulesFolder = path.join(values.folder, "rules");
const librariesPage = path.join(values.folder, "libraries.md");

const read = (file: string): string | undefined =>
  fs.existsSync(file) ? fs.readFileSync(file, "utf8") : undefined;

const drafts: [file: string, markdown: string][] = [
  ...rulePages().map(([name, page]): [string, string] => [path.join(rulesFolder, name), page]),
  [librariesPage, withLibraryTables(fs.readFileSync(librariesPage, "utf8"))],
];
const pages = new Map<string, string>();
for (const [file, markdown] of drafts) {
  // An example has to stay exactly as the engine prints it.
  pages.set(
    file,
    await format(markdown, { parser: "markdown", embeddedLanguageFormatting: "off" }),
  );
}

const existing = fs.existsSync(rulesFolder) ? fs.readdirSync(rulesFolder) : [];
const files = new Set([
  ...pages.keys(),
  ...existing.filter((name) => name.endsWith(".md")).map((name) => path.join(rulesFolder, name)),
]);
const stale = [...files].filter((file) => read(file) !== pages.get(file));

if (values.check) {
  for (const file of stale)
    console.error(`${path.relative(".", file)} is stale: run "npm run docs"`);
  process.exitCode = stale.length > 0 ? 1 : 0;
} else {
  fs.mkdirSync(rulesFolder, { recursive: true });
  for (const file of stale) {
    const page = pages.get(file);
    if (page === undefined) fs.rmSync(file);
    else fs.writeFileSync(file, page);
  }
}
