/** Which form of import works under the file's module settings. */
import type { SourceFile } from "../syntax/source-file.ts";
import type { Options } from "../types.ts";
import { importsOf, libraryOf, type Import } from "./imports.ts";
import { moduleSystemOf } from "./module-system.ts";

/** `named`: `{ minBy }`. The others take the function's own module: by default, or by `import =`. */
export type ImportForm = "named" | "default" | "equals";

/** An import such as `lodash/debounce`, whose form new imports follow. */
export function methodImportOf(file: SourceFile, library: string): Import | undefined {
  return file
    .once(importsOf)
    .all.find(
      ({ module, whole }) =>
        whole &&
        /^lodash(-es)?\/(?!fp\b|core\b)\w+(\.js)?$/.test(module) &&
        libraryOf(module) === library,
    );
}

/** Undefined if no form works. */
export function importFormOf(
  file: SourceFile,
  options: Options,
  from: string,
): ImportForm | undefined {
  const { compiler } = options.surroundings;
  if (compiler?.needsImportEquals) return from === "lodash" ? "equals" : undefined;
  const habit = methodImportOf(file, from) ? "default" : "named";
  if (from !== "lodash" || moduleSystemOf(file, options) !== "esm") return habit;
  // Node finds no named exports in CommonJS lodash, and a default import needs interop.
  if (compiler && !compiler.hasInterop) return compiler.loader === "node" ? undefined : "named";
  return options.surroundings.moduleSystem === "esm" || mayRunAsEsModule(file, options)
    ? "default"
    : habit;
}

/** To Node, `import * as _ from "lodash"` gives an object that has only `default`. */
export function holdsFunctions(file: SourceFile, options: Options, found: Import): boolean {
  const isEmpty = found.isNamespace && found.module === "lodash" && mayRunAsEsModule(file, options);
  return !!found.whole && !isEmpty;
}

function mayRunAsEsModule(file: SourceFile, { filename, surroundings }: Options): boolean {
  if (/\.m[jt]s$/.test(filename)) return true;
  if (surroundings.compiler) return surroundings.compiler.loader === "node";
  if (file.isTypeScript || filename.endsWith("x")) return false;
  // Whatever package.json says, Node runs a file with `import` as a module, if its paths resolve.
  const needsBundler = ({ module }: Import): boolean =>
    /^(\.|@\/|~\/)/.test(module) && !/\.([cm]?js|json)$/.test(module);
  return surroundings.moduleSystem === "esm" || !file.once(importsOf).all.some(needsBundler);
}
