/** How a new import is spelt. */
import { hasFeature } from "../libraries/features.ts";
import {
  habitIn,
  importFormOf,
  isBundledLike,
  isMethodModule,
  mayRunAsEsModule,
} from "../libraries/import-forms.ts";
import { importsOf } from "../libraries/imports.ts";
import { moduleSystemOf } from "../libraries/module-system.ts";
import type { Spelling } from "../libraries/spelling.ts";
import { SourceFile } from "../syntax/source-file.ts";
import type { Options } from "../types.ts";

/** A function, and what this file calls it. */
export interface Imported {
  spelling: Spelling;
  /** Such as `minBy`, `maxOf` or `_.minBy`. */
  callee: string;
}

export function specifierOf({ spelling: { name }, callee }: Imported, isImport: boolean): string {
  return name === callee ? name : `${name}${isImport ? " as" : ":"} ${callee}`;
}

/** With double quotes and semicolons. */
export function importStatements(
  file: SourceFile,
  options: Options,
  from: string,
  tools: Imported[],
): string[] {
  const isEsm = moduleSystemOf(file, options) === "esm";
  const form = importFormOf(file, options, from);
  const keyword = hasFeature(options.surroundings, "const", file) ? "const" : "var";
  const statement = (target: string, module: string, field = ""): string =>
    isEsm && form !== "equals"
      ? `import ${target} from "${module}";`
      : `${isEsm ? "import" : keyword} ${target} = require("${module}")${field};`;
  const model = habitIn(file, options, from);
  if (form === "whole")
    return [statement(`${isEsm && model!.isNamespace ? "* as " : ""}${model!.whole}`, from)];
  if (form === "default" || form === "equals") {
    const isModelled = !!model && isMethodModule(model.module);
    const mayBeBare =
      !isEsm ||
      methodIsImported(file) ||
      isBundledLike(file, options, model) ||
      !mayRunAsEsModule(file, options);
    const extension = (isModelled ? model.module.endsWith(".js") || !mayBeBare : form === "default")
      ? ".js"
      : "";
    return tools.map(({ spelling, callee }) =>
      statement(callee, `${from}/${spelling.name}${extension}`),
    );
  }
  if (!isEsm && !hasFeature(options.surroundings, "destructuring", file))
    return tools.map(({ spelling, callee }) => statement(callee, from, `.${spelling.name}`));
  return [statement(`{ ${tools.map((tool) => specifierOf(tool, isEsm)).join(", ")} }`, from)];
}

const methodIsImported = (file: SourceFile): boolean =>
  file.once(importsOf).all.some(({ module }) => isMethodModule(module));
