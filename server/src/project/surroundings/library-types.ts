/** Whether importing a library would fail the type check. */
import { isD3 } from "../../engine/libraries/d3.ts";
import { isBefore } from "../../engine/libraries/versions.ts";
import type { LibraryName } from "../../engine/types.ts";
import type { Compilation } from "./compilation.ts";
import type { Packages } from "./packages.ts";

export interface Importer {
  directory: string;
  text: string;
  packages: Packages;
}

/** From these releases, the declarations name `BigInt64Array` and its kin, and `Disposable`. */
const NEEDS_ES2020: Partial<Record<LibraryName, string>> = {
  "es-toolkit": "1.0.0",
  remeda: "2.0.0",
};
const NEEDS_DISPOSABLE: Partial<Record<LibraryName, string>> = { "es-toolkit": "1.52.0" };

export function lacksTypes(
  name: LibraryName,
  compilation: Compilation,
  importer: Importer,
): boolean {
  const { packages, directory } = importer;
  if (!compilation.findsPackages) return true;
  return name.startsWith("lodash") || isD3(name)
    ? compilation.needsTypes && !packages.has(`@types/${name}`, directory)
    : failsLibCheck(name, compilation, importer);
}

/** Without `skipLibCheck`, the first import of a package has its own declarations checked. */
function failsLibCheck(
  name: LibraryName,
  { libCheck, declares = Infinity }: Compilation,
  { packages, directory, text }: Importer,
): boolean {
  if (!libCheck || !packages.isInstalled(name, directory) || text.includes(name)) return false;
  // Node's types declare all that is needed.
  if (libCheck.mayLoadNodeTypes && packages.has("@types/node", directory)) return false;
  const version = packages.versionsIn(directory)[name];
  const isFrom = (first?: string): boolean => !!first && !!version && !isBefore(version, first);
  return (
    (isFrom(NEEDS_ES2020[name]) && declares < 2020) ||
    (isFrom(NEEDS_DISPOSABLE[name]) && !libCheck.hasDisposable)
  );
}
