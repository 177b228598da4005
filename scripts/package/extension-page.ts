/** What VS Code shows of the extension: its page in the Extensions view, and the pages of its rules. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { RULES } from "../../server/src/engine/index.ts";
import { groupRules } from "../../server/src/project/reporting/manual.ts";
import { table } from "../docs/markdown.ts";
import { ROOT } from "./artifacts.ts";

const RULES_FOLDER = "docs/rules";

/** That view shows no file of the extension's, so each picture is embedded. */
export function extensionPage(): string {
  const groups = groupRules(RULES).map(({ heading, rules }) => {
    const rows = rules.map(({ id, summary }) => [`\`${id}\``, summary]);
    return `### ${heading}\n\n${table(["rule", "what the code does"], rows)}`;
  });
  return readFileSync(join(import.meta.dirname, "extension-page.md"), "utf8")
    .replace("<!-- rules -->", () => groups.join("\n\n"))
    .replace(
      /(?<=\]\()docs\/images\/[\w-]+\.png(?=\))/g,
      (picture) => `data:image/png;base64,${readFileSync(join(ROOT, picture), "base64")}`,
    );
}

/** By path. They lose their links to the rest of the docs, which the extension does not have. */
export function shippedRulePages(): Record<string, string> {
  const pages = readdirSync(join(ROOT, RULES_FOLDER)).map((name) => {
    const page = readFileSync(join(ROOT, RULES_FOLDER, name), "utf8")
      .replace(/ · \[[^\]]+\]\(\.\.\/[^)]*\)/g, "")
      .replace(/\[([^\]]+)\]\(\.\.\/[^)]*\)/g, "$1");
    return [`${RULES_FOLDER}/${name}`, page];
  });
  return Object.fromEntries(pages);
}
