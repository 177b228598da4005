import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../scripts/package/artifacts.ts";

/** esbuild heads the code of each module with a comment that holds its path. */
const MODULE_HEADING = /^\/\/ (?:\S*\/)?node_modules\/((?:@[^/]+\/)?[^/]+)\//gm;
const LICENCE_HEADING = /^={80}\n(\S+) \S+ \(.+\)$/gm;

function namesIn(text: string, heading: RegExp): string[] {
  return [...new Set([...text.matchAll(heading)].map(([, name]) => name!))].sort();
}

/** Reads the shipped bundles, and not the build's record of them that the licences come from. */
export function assertLicencesMatchBundles(licences: string, folder: string): void {
  const code = readdirSync(folder)
    .filter((file) => file.endsWith(".cjs"))
    .map((file) => readFileSync(join(folder, file), "utf8"))
    .join("\n");
  // The formatter is minified, so it has no headings.
  assert.match(readFileSync(join(folder, "formatter.js"), "utf8"), /prettier-ignore/);
  const bundled = [...new Set([...namesIn(code, MODULE_HEADING), "prettier"])].sort();
  assert.deepEqual(namesIn(licences, LICENCE_HEADING), bundled);
}

/** The Apache licence asks for its text and the NOTICE, also where only the client is shipped. */
export function assertTypeScriptIsCredited(licences: string): void {
  assert.match(licences, /^typescript \S+ \(Apache-2\.0\)$/m);
  for (const file of ["LICENSE", "NOTICE.txt"]) {
    const text = readFileSync(join(ROOT, "node_modules/typescript", file), "utf8");
    assert.ok(licences.includes(text.replaceAll("\r\n", "\n").trim()), file);
  }
}
