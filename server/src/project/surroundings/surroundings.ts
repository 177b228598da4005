import { LIBRARY_NAMES } from "../../engine/types.ts";
import type { LibraryName, Options, Surroundings } from "../../engine/types.ts";
import { ecmaVersionOfEngines, ecmaVersionOfTsconfig } from "./ecma-version.ts";
import { isJsonObject, type JsonObject } from "../files/json-file.ts";
import type { Tsconfig } from "./tsconfig.ts";

/** What the nearest package.json and tsconfig.json show about a file. */
export function surroundingsOf(
  file: string,
  library: Options["library"],
  manifest: JsonObject,
  tsconfig: Tsconfig | undefined,
): Surroundings {
  return {
    dependencies: LIBRARY_NAMES.filter((name) => mayImport(name, manifest, name === library)),
    moduleSystem: moduleSystemOf(file, manifest),
    ecmaVersion: ecmaVersionOf(file, manifest, tsconfig),
  };
}

function mayImport(name: LibraryName, manifest: JsonObject, isChosen: boolean): boolean {
  const listedIn = (field: unknown): boolean => isJsonObject(field) && Object.hasOwn(field, name);
  if (name === "inline") return false;
  if (listedIn(manifest.dependencies) || listedIn(manifest.peerDependencies)) return true;
  // Those who install a published package do not get its devDependencies.
  return listedIn(manifest.devDependencies) && (isChosen || !isPublished(manifest));
}

function isPublished(manifest: JsonObject): boolean {
  const hasEntryPoint = ["main", "module", "exports", "bin"].some((field) => field in manifest);
  return hasEntryPoint && manifest.private !== true;
}

function moduleSystemOf(file: string, manifest: JsonObject): Surroundings["moduleSystem"] {
  if (file.endsWith(".cjs")) return "commonjs";
  if (file.endsWith(".js")) return manifest.type === "module" ? "esm" : "commonjs";
  // TypeScript and JSX are compiled, and `import` keeps the types that `require` would lose.
  return "esm";
}

function ecmaVersionOf(
  file: string,
  manifest: JsonObject,
  tsconfig: Tsconfig | undefined,
): number | undefined {
  const runs = ecmaVersionOfEngines(manifest);
  const compiles = tsconfig && ecmaVersionOfTsconfig(tsconfig);
  if (compiles !== undefined) return Math.min(compiles, runs ?? compiles);
  // A built-in that exists at run time still fails to type-check without its `lib`.
  return tsconfig && /\.[cm]?tsx?$/.test(file) ? undefined : runs;
}
