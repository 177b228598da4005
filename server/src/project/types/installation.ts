/** Where the compiler that ships with Loopless is. A workspace's own is never looked for. */
import { createRequire } from "node:module";
import path from "node:path";
import { devDependencies } from "../../../../package.json";
import { readJsonIfPresent } from "../files/json-file.ts";
import { isFile } from "../files/source-file.ts";

const PLATFORM = `${process.platform}-${process.arch}`;
const PACKAGE = `@typescript/typescript-${PLATFORM}`;
const PROGRAM = process.platform === "win32" ? "tsc.exe" : "tsc";

/**
 * An extension has it beside its bundles, and the npm package as an optional dependency.
 * @throws Error if there is none.
 */
export function compilerFor(bundles: string): string {
  const bundled = path.join(bundles, "compiler", PROGRAM);
  const found = isFile(bundled) ? bundled : dependencyOf(bundles);
  if (!found) throw new Error(`this installation has no compiler for ${PLATFORM}`);
  return found;
}

function dependencyOf(bundles: string): string | undefined {
  const own = readJsonIfPresent(path.join(bundles, "..", "package.json"));
  // Whatever a search from an extension's folder might find belongs to someone else.
  if (!own?.optionalDependencies) return undefined;
  try {
    const found = createRequire(path.join(bundles, PROGRAM)).resolve(`${PACKAGE}/package.json`);
    // The protocol has no versions, so the client suits one release only.
    const isOurs = readJsonIfPresent(found)?.version === devDependencies.typescript;
    return isOurs ? path.join(path.dirname(found), "lib", PROGRAM) : undefined;
  } catch {
    return undefined;
  }
}
