/** Which of a package's own functions a file may import, and by which path. */
import path from "node:path";
import type { OwnFunction } from "../../engine/index.ts";
import { libraryOf } from "../../engine/libraries/imports.ts";
import { pathBelow } from "../files/directories.ts";
import { pathToImport, type Importer } from "../helper-modules/import-path.ts";
import { commonest } from "./habits.ts";
import { factsOf, fileAt } from "./modules.ts";
import type { Survey } from "./survey.ts";

export interface Importing {
  importer: Importer;
  survey: Survey;
  root: string;
  /** Whether both are compiled together. */
  sharesTsconfig(file: string): boolean;
  /** Where the tsconfig's `paths` lead. */
  aliased(specifier: string): string[];
}

const FOR_TESTS =
  /(^|[/\\.])_*(tests?|specs?|e2e|mocks?|fixtures?|stories|examples?|scripts?|demos?|bench\w*)_*[/\\.]/i;
const DEEPEST = 3;

export function importableFunctions(importing: Importing): OwnFunction[] {
  const { importer, survey, root } = importing;
  const sideOf = (file: string): string | undefined => FOR_TESTS.exec(file.slice(root.length))?.[2];
  return survey.helperFiles.flatMap((file) => {
    const isApart = sideOf(file) !== undefined && sideOf(file) !== sideOf(importer.path);
    const facts = file === importer.path || isApart ? undefined : factsOf(file);
    const exported = facts?.functions.filter(({ name }) => facts.exports.includes(name)) ?? [];
    if (exported.length === 0 || !importing.sharesTsconfig(file) || !isHarmless(importing, file))
      return [];
    const direct = pathToImport(
      { path: file, text: facts!.text, manifest: importer.manifest },
      importer,
    );
    return direct
      ? exported.map((one) => ({ ...one, from: usualPath(importing, file, one.name, direct) }))
      : [];
  });
}

function resolve(
  { aliased, root }: Importing,
  from: string,
  specifier: string,
): string | undefined {
  if (specifier.startsWith(".")) return fileAt(path.resolve(path.dirname(from), specifier));
  // Bundlers are told these two in code, which is never run.
  const conventional = /^[@~]\//.test(specifier)
    ? [path.join(root, "src", specifier.slice(2))]
    : [];
  return [...aliased(specifier), ...conventional].map(fileAt).find(Boolean);
}

/** The file imports it already, or a new import runs no code, closes no cycle and loads no new package. */
function isHarmless(importing: Importing, module: string): boolean {
  const { importer } = importing;
  const own = factsOf(importer.path, importer.text)?.imports ?? [];
  const loaded = new Set(
    own.map((specifier) => resolve(importing, importer.path, specifier) ?? specifier),
  );
  const isQuiet = (file: string, depth: number): boolean => {
    const facts = depth > DEEPEST || file === importer.path ? undefined : factsOf(file);
    if (!facts) return false;
    const targets = facts.imports.map((specifier) => ({
      specifier,
      target: resolve(importing, file, specifier),
    }));
    if (loaded.has(file)) return targets.every(({ target }) => target !== importer.path);
    return (
      !facts.runsCode &&
      targets.every(({ specifier, target }) =>
        target ? isQuiet(target, depth + 1) : loaded.has(specifier) || !!libraryOf(specifier),
      )
    );
  };
  return isQuiet(module, 0);
}

/** The file's own import of the module, or else what most other files write: an alias, or an index that passes it on. */
function usualPath(importing: Importing, module: string, name: string, direct: string): string {
  const { importer, survey } = importing;
  const offers = (target: string | undefined): boolean =>
    target === module ||
    (!!target &&
      /^index\./.test(path.basename(target)) &&
      pathBelow(path.dirname(target), module) !== undefined &&
      pathBelow(path.dirname(target), importer.path) === undefined &&
      !!factsOf(target)?.passesOn.some(
        (one) =>
          (one.names?.includes(name) ?? true) && resolve(importing, target, one.module) === module,
      ) &&
      isHarmless(importing, target));
  const own = factsOf(importer.path, importer.text)?.imports.find((specifier) =>
    offers(resolve(importing, importer.path, specifier)),
  );
  if (own) return own;
  const words = [path.parse(module).name, ...module.split(path.sep).slice(-3, -1)];
  const lines = survey.imports
    .filter(
      (line) =>
        words.some((word) => line.module.includes(word)) && importing.sharesTsconfig(line.file),
    )
    .map((line) => ({ ...line, target: resolve(importing, line.file, line.module) }))
    .filter(({ target }) => offers(target));
  const usual = commonest(lines, (line) =>
    line.module.startsWith(".") ? line.target! : line.module,
  );
  if (!usual || (usual.module.startsWith(".") && usual.target === module)) return direct;
  if (!usual.module.startsWith(".")) return usual.module;
  const index = pathToImport(
    { path: usual.target!, text: factsOf(usual.target!)!.text, manifest: importer.manifest },
    importer,
  );
  return index?.replace(/\/index$/, usual.module.endsWith("index") ? "$&" : "") ?? direct;
}
