/** Which form of import works under the file's module settings. */
import type { SourceFile } from "../syntax/source-file.ts";
import type { ImportHabit, Options } from "../types.ts";
import { importsOf, isLoaded, libraryOf, type Import } from "./imports.ts";
import { moduleSystemOf } from "./module-system.ts";

/** `named`: `{ minBy }`. `whole`: as `_`. The others take the function's own module: by default, or by `import =`. */
export type ImportForm = "named" | "whole" | "default" | "equals";

export const isMethodModule = (module: string): boolean =>
  /^lodash(-es)?\/(?!fp\b|core\b)\w+(\.js)?$/.test(module);

/** The file's own way to import a library, or else that of its neighbours. */
export function habitIn(
  file: SourceFile,
  options: Options,
  library: string,
): ImportHabit | undefined {
  const name = libraryOf(library);
  const own = file
    .once(importsOf)
    .all.filter((found) => name && libraryOf(found.module) === name && isLoaded(file, found));
  const model =
    own.find(({ module, whole }) => whole && isMethodModule(module)) ??
    own.find(({ module }) => module === name) ??
    own[0];
  if (model) return { module: model.module };
  return name && options.neighbours?.habitOf(name);
}

/** Undefined if no form works. */
export function importFormOf(
  file: SourceFile,
  options: Options,
  from: string,
): ImportForm | undefined {
  const { compiler } = options.surroundings;
  if (compiler?.needsImportEquals) return from === "lodash" ? "equals" : undefined;
  const model = habitIn(file, options, from);
  const isWhole =
    model?.whole &&
    model.module === from &&
    file.scopes.variablesNamed(model.whole, file.program).length === 0;
  const habit = model && isMethodModule(model.module) ? "default" : isWhole ? "whole" : "named";
  if (from !== "lodash" || moduleSystemOf(file, options) !== "esm") return habit;
  // Node finds no named exports in CommonJS lodash, and a default import needs interop.
  if (compiler && !compiler.hasInterop)
    return compiler.loader === "node"
      ? undefined
      : habit === "whole" && model!.isNamespace
        ? habit
        : "named";
  if (habit === "whole" && !model!.isNamespace) return habit;
  if (isBundledLike(file, options, model)) return habit;
  return options.surroundings.moduleSystem === "esm" || mayRunAsEsModule(file, options)
    ? "default"
    : habit;
}

/** Its neighbours show that a bundler loads them, and nothing shows that Node runs this one as it is. */
export const isBundledLike = (
  file: SourceFile,
  options: Options,
  model: ImportHabit | undefined,
): boolean =>
  !!model?.needsBundler && !/\.m[jt]s$/.test(options.filename) && !runsAsItIs(file, options);

/** To Node, `import * as _ from "lodash"` gives an object that has only `default`. */
export function holdsFunctions(file: SourceFile, options: Options, found: Import): boolean {
  const isEmpty = found.isNamespace && found.module === "lodash" && mayRunAsEsModule(file, options);
  return !!found.whole && !isEmpty;
}

export function mayRunAsEsModule(file: SourceFile, { filename, surroundings }: Options): boolean {
  if (/\.m[jt]s$/.test(filename)) return true;
  if (surroundings.compiler) return surroundings.compiler.loader === "node";
  return (
    !file.isTypeScript &&
    !filename.endsWith("x") &&
    (surroundings.moduleSystem === "esm" || runsAsItIs(file, { filename }))
  );
}

/** Whatever package.json says, Node runs a file with `import` as a module, if its paths resolve. */
function runsAsItIs(file: SourceFile, { filename }: Pick<Options, "filename">): boolean {
  const needsBundler = ({ module }: Import): boolean =>
    /^(\.|@\/|~\/)/.test(module) && !/\.([cm]?js|json)$/.test(module);
  return (
    !file.isTypeScript && !filename.endsWith("x") && !file.once(importsOf).all.some(needsBundler)
  );
}
