import path from "node:path";
import { LIBRARY_NAMES } from "../../engine/types.ts";
import type { Compiler, LibraryName, Options, Surroundings } from "../../engine/types.ts";
import { isJsonObject, valueAt, type JsonObject } from "../files/json-file.ts";
import { compilationOf, type Compilation } from "./compilation.ts";
import { ASSUMED_EDITION, oldest } from "./ecma-version.ts";
import { lacksTypes } from "./library-types.ts";
import { type Packages } from "./packages.ts";
import type { Tsconfig } from "./tsconfig.ts";

export interface Evidence {
  /** The nearest package.json. */
  manifest: JsonObject;
  tsconfigs: Tsconfig[];
  packages: Packages;
  /** The file's own. */
  text?: string;
}

const PACKAGE_NAMES = LIBRARY_NAMES.filter((name) => name !== "inline");

const HEADER_LENGTH = 4000;

/** `esnext` names no runtime, so it vouches only for what every maintained one has. */
const EDITION_OF_ESNEXT = 2023;

/** What the project's files show about one of its sources. */
export function surroundingsOf(
  file: string,
  library: Options["library"],
  { manifest, tsconfigs, packages, text = "" }: Evidence,
): Surroundings {
  const directory = path.dirname(file);
  const versions = packages.versionsIn(directory);
  const asksForCheck = /^\s*\/\/\s*@ts-check\b/m.test(text.slice(0, HEADER_LENGTH));
  const subject = { file, manifest, asksForCheck, typescript: versions.typescript };
  const compilations = tsconfigs.map((tsconfig) => compilationOf(tsconfig, subject));
  const runtime = packages.runtimeIn(directory);
  const importer = { directory, text, packages };
  return {
    dependencies: LIBRARY_NAMES.filter((name) => mayImport(name, manifest, name === library)),
    versions,
    isChecked: asksForCheck || tsconfigs.some(({ config }) => config.compilerOptions?.checkJs),
    checksLookups: tsconfigs.some(({ config }) => config.compilerOptions?.noUncheckedIndexedAccess),
    untyped: PACKAGE_NAMES.filter((name) =>
      compilations.some((one) => lacksTypes(name, one, importer)),
    ),
    moduleSystem: moduleSystemOf(file, manifest),
    ecmaVersion: oldest(runtime, ...compilations.map((one) => builtInsOf(one, runtime))),
    syntaxVersion:
      compilations.length > 0
        ? oldest(...compilations.map((one) => syntaxOf(one, runtime)))
        : runtime,
    compiler: strictest(compilations.flatMap(({ compiler }) => compiler ?? [])),
  };
}

/** `lib` declares types and proves no runtime, so it can only lower the edition. */
function builtInsOf({ target, declares }: Compilation, runtime?: number): number | undefined {
  if (runtime === undefined) {
    const aimedAt = target === Infinity ? EDITION_OF_ESNEXT : target;
    return oldest(aimedAt ?? ASSUMED_EDITION, declares);
  }
  // `engines` may be about the tools only, so the newest built-ins need the target's word too.
  return oldest(Math.max(target ?? Infinity, ASSUMED_EDITION), declares);
}

/** The compiler lowers whatever is newer than its target, and nothing else. */
function syntaxOf({ compiler, target, parses }: Compilation, runtime?: number): number | undefined {
  if (!compiler) return runtime ?? target;
  const isLoweredEnough = target !== undefined && target <= (runtime ?? Infinity);
  return oldest(parses, isLoweredEnough ? undefined : runtime);
}

function strictest(compilers: Compiler[]): Compiler | undefined {
  if (compilers.length <= 1) return compilers[0];
  const loaders = compilers.map(({ loader }) => loader);
  return {
    loader: (["node", "require"] as const).find((one) => loaders.includes(one)) ?? "bundler",
    hasInterop: compilers.every(({ hasInterop }) => hasInterop),
    needsImportEquals: compilers.some(({ needsImportEquals }) => needsImportEquals),
    walksOnlyArrays: compilers.some(({ walksOnlyArrays }) => walksOnlyArrays),
  };
}

function mayImport(name: LibraryName, manifest: JsonObject, isChosen: boolean): boolean {
  const listedIn = (field: unknown): boolean => isJsonObject(field) && Object.hasOwn(field, name);
  if (name === "inline") return false;
  // Those who install the package may well not have an optional one.
  const isOptionalPeer = valueAt(manifest, "peerDependenciesMeta", name, "optional") === true;
  if (listedIn(manifest.optionalDependencies)) return false;
  if (isOptionalPeer) return listedIn(manifest.dependencies);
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
