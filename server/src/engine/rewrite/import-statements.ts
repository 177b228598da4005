/** How a new import is spelt. */
import { importsOf, libraryOf } from "../libraries/imports.ts";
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
  const statement = (target: string, module: string): string =>
    isEsm ? `import ${target} from "${module}";` : `const ${target} = require("${module}");`;
  const single = file
    .once(importsOf)
    .all.find(
      ({ module, whole }) =>
        whole && /^lodash(-es)?\/\w+(\.js)?$/.test(module) && libraryOf(module) === from,
    );
  // Node finds no named exports in CommonJS lodash.
  const isNativeEsm =
    isEsm && (options.surroundings.moduleSystem === "esm" || /\.m[jt]s$/.test(options.filename));
  if (single || (from === "lodash" && isNativeEsm)) {
    const extension = !single || single.module.endsWith(".js") ? ".js" : "";
    return tools.map(({ spelling, callee }) =>
      statement(callee, `${from}/${spelling.name}${extension}`),
    );
  }
  return [statement(`{ ${tools.map((tool) => specifierOf(tool, isEsm)).join(", ")} }`, from)];
}
