import { transformSync } from "esbuild";
import type { ChangedFile } from "./changes.ts";

/** esbuild judges, since the parser that checked the fix must not be its only witness. */
export function syntaxErrorsIn({ path, after }: ChangedFile): string[] {
  const loader = path.endsWith(".tsx") ? "tsx" : /\.[cm]?ts$/.test(path) ? "ts" : "jsx";
  try {
    transformSync(after, { loader, sourcefile: path, logLevel: "silent" });
    return [];
  } catch (error) {
    return [String(error)];
  }
}
