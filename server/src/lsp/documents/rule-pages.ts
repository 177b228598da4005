import path from "node:path";
import { isFile } from "../../project/files/source-file.ts";
import { uriOf } from "../client/uris.ts";

/** The extension and the npm package both have it beside the folder of their bundles. */
const FOLDER = path.join(path.dirname(import.meta.filename), "../docs/rules");

const pages = new Map<string, string | undefined>();

/** The URI of a rule's page on this machine. */
export function pageUriOf(rule: string): string | undefined {
  if (!pages.has(rule)) {
    const file = path.join(FOLDER, `${rule}.md`);
    pages.set(rule, isFile(file) ? uriOf(file) : undefined);
  }
  return pages.get(rule);
}
