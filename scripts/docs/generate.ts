/** Writes what follows from the engine's own tables. With `--check`, fails if any file is stale. */
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { format, resolveConfig } from "prettier";
import { withLibraryTables } from "./library-tables.ts";
import { manifestWithRules, schemaWithRules } from "./rule-lists.ts";
import { rulePages } from "./rule-pages.ts";

const { values } = parseArgs({
  options: {
    check: { type: "boolean" },
    root: { type: "string", default: fileURLToPath(new URL("../..", import.meta.url)) },
  },
});
const rulesFolder = path.join(values.root, "docs/rules");
const librariesPage = path.join(values.root, "docs/libraries.md");

const read = (file: string): string | undefined =>
  fs.existsSync(file) ? fs.readFileSync(file, "utf8") : undefined;

const drafts: [file: string, markdown: string][] = [
  ...rulePages().map(([name, page]): [string, string] => [path.join(rulesFolder, name), page]),
  [librariesPage, withLibraryTables(fs.readFileSync(librariesPage, "utf8"))],
];
const wanted = new Map<string, string>();
for (const [file, markdown] of drafts) {
  // An example has to stay exactly as the engine prints it.
  wanted.set(
    file,
    await format(markdown, { parser: "markdown", embeddedLanguageFormatting: "off" }),
  );
}
for (const [name, withRules] of [
  ["schemas/looplessrc.schema.json", schemaWithRules],
  ["package.json", manifestWithRules],
] as const) {
  const file = path.join(values.root, name);
  const options = { ...(await resolveConfig(file)), filepath: file };
  wanted.set(file, await format(withRules(fs.readFileSync(file, "utf8")), options));
}

const existing = fs.existsSync(rulesFolder) ? fs.readdirSync(rulesFolder) : [];
const files = new Set([
  ...wanted.keys(),
  ...existing.filter((name) => name.endsWith(".md")).map((name) => path.join(rulesFolder, name)),
]);
const stale = [...files].filter((file) => read(file) !== wanted.get(file));

if (values.check) {
  for (const file of stale)
    console.error(`${path.relative(".", file)} is stale: run "npm run docs"`);
  process.exitCode = stale.length > 0 ? 1 : 0;
} else {
  fs.mkdirSync(rulesFolder, { recursive: true });
  for (const file of stale) {
    const text = wanted.get(file);
    if (text === undefined) fs.rmSync(file);
    else fs.writeFileSync(file, text);
  }
}
