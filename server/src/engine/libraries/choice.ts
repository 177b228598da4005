/** Which library a file's fixes use, and which of its functions they can call. */
import { SourceFile } from "../syntax/source-file.ts";
import type { HelperModule, ImportHabit, LibraryName, Options } from "../types.ts";
import { D3_PACKAGES, esmOnlySince, isD3, type D3 } from "./d3.ts";
import { COMPAT, compatTable } from "./es-toolkit.ts";
import { habitIn, importFormOf } from "./import-forms.ts";
import { importsOf, isLoaded, libraryOf } from "./imports.ts";
import { spellingsOf } from "./index.ts";
import { moduleSystemOf } from "./module-system.ts";
import { spellingOfOwn } from "./own.ts";
import { helperWithin, holdsArrayHelpers } from "./pasted.ts";
import type { Operation, Spelling } from "./spelling.ts";
import { isBefore } from "./versions.ts";

const PREFERENCE: LibraryName[] = ["es-toolkit", "remeda", "lodash-es", "lodash"];

export function libraryFor(file: SourceFile, options: Options): LibraryName {
  if (options.helperModule) return "inline";
  const { filename, library, surroundings } = options;
  const imported = file.once(importsOf).all.flatMap((found) => {
    const name = libraryOf(found.module);
    return name && isLoaded(file, found) ? [name] : [];
  });
  // lodash-es has no CommonJS build.
  const isEsm =
    moduleSystemOf(file, options) === "esm" &&
    !filename.endsWith(".cts") &&
    surroundings.compiler?.loader !== "require";
  const listed = PREFERENCE.filter(
    (name) => surroundings.dependencies.includes(name) && (isEsm || name !== "lodash-es"),
  );
  const suits = (name: LibraryName): boolean =>
    (library === "auto" || library === name) && isImportable(file, options, name);
  const habitOf = (name: LibraryName): ImportHabit | undefined => options.neighbours?.habitOf(name);
  const usable = PREFERENCE.filter(
    (name) => (isEsm || name !== "lodash-es") && surroundings.versions?.[name],
  );
  const isUsed = (name: LibraryName): boolean => suits(name) && !!habitOf(name);
  // What the package lists comes before what it only imports, which fixes of other files may change.
  const general =
    imported.filter((name) => !isD3(name)).find(suits) ??
    (listed.length > 1 ? listed.find(isUsed) : undefined) ??
    listed.find(suits) ??
    usable.find(isUsed);
  if (general) return general;

  // d3 has few of the functions, so any other library comes first.
  const loads = (name: D3): boolean =>
    isEsm || isBefore(surroundings.versions?.[name] ?? esmOnlySince(name), esmOnlySince(name));
  const offered = D3_PACKAGES.filter((name) => loads(name) && suits(name));
  return (
    imported.find(suits) ??
    offered.find((name) => surroundings.versions?.[name] && habitOf(name)) ??
    offered.find((name) => surroundings.dependencies.includes(name)) ??
    "inline"
  );
}

function isImportable(file: SourceFile, options: Options, library: LibraryName): boolean {
  const { versions, untyped } = options.surroundings;
  const version = versions?.[library];
  const form = importFormOf(file, options, library);
  if (!form || untyped?.includes(library) || (versions && !version)) return false;
  // lodash 3 keeps its functions' own modules in folders, and has other signatures.
  const isLodash3 = library === "lodash" && version && isBefore(version, "4.0.0");
  return !isLodash3 || (form === "named" && !file.isTypeScript);
}

/** The file's own function, the library's, the project's, and last the inline helper. */
export function spellingsFor(
  file: SourceFile,
  options: Options,
  library: LibraryName,
  operation: Operation,
): Spelling[] {
  const version = options.surroundings.versions?.[library];
  const isCompatible =
    library === "es-toolkit" && habitIn(file, options, library)?.module.startsWith(COMPAT);
  const listed =
    library === "inline"
      ? []
      : [
          ...(isCompatible ? (compatTable(version)[operation] ?? []) : []),
          ...spellingsOf(library, operation, version),
        ];
  const published = listed
    .filter(({ typing }) => typing !== "one-element-type" || !file.isChecked)
    .flatMap((one) => (file.isTypeScript ? asItIsTyped(one, version) : one));
  const own = (options.helperModule ? [] : (options.neighbours?.functionsFor(operation) ?? [])).map(
    spellingOfOwn,
  );
  return [
    ...own.filter(({ isLocal }) => isLocal),
    ...published,
    ...own.filter(({ isLocal }) => !isLocal),
    ...spellingsOf("inline", operation).flatMap((helper) => asItRunsIn(file, options, helper)),
  ];
}

export const helperModuleOf = ({ helperModule, neighbours }: Options): HelperModule | undefined =>
  helperModule ?? neighbours?.helperModule();

/** In TypeScript, a function can do no more than its signature allows. */
function asItIsTyped(spelling: Spelling, version: string | undefined): Spelling[] {
  const { typedSince, typing } = spelling;
  if (version && typedSince && isBefore(version, typedSince)) return [];
  return [typing === "number-keys" ? { ...spelling, numbersOnly: true } : spelling];
}

function asItRunsIn(file: SourceFile, options: Options, helper: Spelling): Spelling[] {
  const variant = helperWithin(options.surroundings, helper.name, file.isTypeScript, file);
  if (!variant) return [];
  const takesOnlyArrays =
    variant.takesOnlyArrays ||
    helperModuleOf(options)?.takesOnlyArrays ||
    file.once(holdsArrayHelpers);
  return [
    takesOnlyArrays && helper.name !== "chunkString" ? { ...helper, iterates: false } : helper,
  ];
}
