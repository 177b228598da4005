/** Which files are compiled together, and with what options. */
import type { API, CompilerOptions } from "typescript/sync";
import { isBefore } from "../../engine/libraries/versions.ts";
import { cachedByDirectory } from "../files/directories.ts";
import { readEvidence } from "../files/source-file.ts";
import type { Home } from "../project.ts";
import { AS_MODULES, looseOptions, modernOptions } from "./compiler-options.ts";
import { workspacePathsIn } from "./workspace-packages.ts";

export interface Unit {
  options: CompilerOptions;
  /** What its tsconfig includes. */
  files: readonly string[];
  /** Those of them that may declare something which no import leads to. */
  ambient: readonly string[];
  /** False where the project's own compiler takes no callback for a type guard. */
  infersGuards?: boolean;
}

export class BrokenTsconfig extends Error {}

const DECLARES_FOR_ALL = /^\s*declare (global|module)\b|^\/\/\/\s*<reference\s+(types|lib)/m;
const IS_MODULE = /^\s*(import|export)\b|\brequire\(|\bexports\b/m;

const CANNOT_EXTEND = [5083, 6053];
/** A syntax error, or a circle of `extends`. An option that is unknown or wrong is only passed over. */
const isUnreadable = (code: number): boolean => code < 2000 || code === 18000;

export class Units {
  readonly #units = new Map<string, Unit | BrokenTsconfig>();
  readonly #packagesIn = cachedByDirectory(workspacePathsIn);

  constructor(private readonly api: API) {}

  /** @throws BrokenTsconfig */
  of(home: Home): Unit {
    const key = JSON.stringify(home);
    const unit = this.#units.get(key) ?? this.#create(home);
    this.#units.set(key, unit);
    if (unit instanceof BrokenTsconfig) throw unit;
    return unit;
  }

  #create({ tsconfig, isIncluded, root, typescript, hasPreview }: Home): Unit | BrokenTsconfig {
    const packages = this.#packagesIn(root);
    const loose = { ...looseOptions(root), ...AS_MODULES };
    if (tsconfig === undefined) {
      const options = modernOptions(loose, { isPartial: false, packages });
      return { options, files: [], ambient: [] };
    }
    const { options: written, fileNames: files, errors } = this.api.parseConfigFile(tsconfig);
    const broken =
      this.api.readConfigFile(tsconfig).error ?? errors.find(({ code }) => isUnreadable(code));
    if (broken)
      return new BrokenTsconfig(`${broken.fileName ?? tsconfig} is broken: ${broken.text}`);
    const isPartial = errors.some(({ code }) => CANNOT_EXTEND.includes(code));
    const options = modernOptions(written, { typescript, hasPreview, isPartial, packages });
    const infersGuards = !typescript || !isBefore(typescript, "5.5.0");
    if (isIncluded) return { options, files, ambient: files.filter(isAmbient), infersGuards };
    // A script beside a TypeScript project shares its aliases, and little else.
    const aliased = { ...modernOptions(loose, { isPartial, packages }), paths: options.paths };
    return { options: aliased, files: [], ambient: [] };
  }
}

function isAmbient(file: string): boolean {
  if (/\.d\.[cm]?ts$/.test(file)) return true;
  const text = /\.tsx?$/.test(file) ? readEvidence(file) : undefined;
  return text !== undefined && (DECLARES_FOR_ALL.test(text) || !IS_MODULE.test(text));
}
