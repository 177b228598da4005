/** Whether a file can import the helper module, and how it has to spell the path. */
import path from "node:path";
import { isComponent } from "../../engine/components/frameworks.ts";
import { importsOf } from "../../engine/libraries/imports.ts";
import { parseFile } from "../../engine/syntax/parse.ts";
import { SourceFile } from "../../engine/syntax/source-file.ts";
import type { HelperModule } from "../../engine/types.ts";
import type { HelperFile } from "./read.ts";
import type { JsonObject } from "../files/json-file.ts";
import { parse } from "../parsing/parser.ts";
import { isFile } from "../files/source-file.ts";
import { isTypeScript, type CompilerOptions } from "../surroundings/tsconfig.ts";

export interface Module {
  path: string;
  text: string;
  /** The nearest package.json. */
  manifest: JsonObject;
}

export interface Importer extends Module {
  compilerOptions: CompilerOptions;
}

/** How a path to `a.ts` ends: `./a.ts`, `./a.js` or `./a`. */
type Ending = "source" | "compiled" | "bare";

interface Habits {
  system?: "esm" | "commonjs";
  ending?: Ending;
}

const ANY_EXTENSION = /\.[cm]?[jt]sx?$/;

/** Most files get no fix that needs a helper, so the importer is looked at only on demand. */
export function helperModuleFor(
  helpers: HelperFile & Module,
  readImporter: () => Importer,
): HelperModule {
  let resolved: HelperModule | undefined;
  const resolve = (): HelperModule => {
    const importer = readImporter();
    const habits = habitsOf(importer);
    return {
      specifier: specifierOf(helpers.path, importer, habits),
      exports: canImport(helpers, importer, habits) ? helpers.exports : [],
    };
  };
  return {
    takesOnlyArrays: helpers.takesOnlyArrays,
    get specifier() {
      return (resolved ??= resolve()).specifier;
    },
    get exports() {
      return (resolved ??= resolve()).exports;
    },
  };
}

function habitsOf({ path: file, text }: Module): Habits {
  const parsed = parseFile(text, file, parse);
  if (!(parsed instanceof SourceFile)) return {};
  const { all, system } = importsOf(parsed);
  return { system, ending: all.map(({ module }) => endingShownBy(module)).find(Boolean) };
}

/** A stylesheet, a package or an .mjs file is spelt one way only, and so shows no habit. */
function endingShownBy(specifier: string): Ending | undefined {
  if (!/^\.\.?\//.test(specifier)) return undefined;
  if (isTypeScript(specifier)) return "source";
  if (/\.jsx?$/.test(specifier)) return "compiled";
  return path.extname(specifier) === "" ? "bare" : undefined;
}

function canImport(helpers: Module, importer: Importer, habits: Habits): boolean {
  const { compilerOptions } = importer;
  if (!isTypeScript(importer.path)) {
    const compilesHelpers = compilerOptions.allowJs || habits.ending === "source";
    if (isTypeScript(helpers.path) && !compilesHelpers) return false;
  } else if (!isTypeScript(helpers.path) && !hasDeclarations(helpers.path)) {
    // Untyped helpers would make every callback's parameter an implicit `any`.
    return false;
  }
  return !(usesRequire(importer, habits) && isEsModule(helpers));
}

function hasDeclarations(file: string): boolean {
  return isFile(file.replace(/\.([cm]?)jsx?$/, ".d.$1ts"));
}

function usesRequire(importer: Importer, { system }: Habits): boolean {
  const isInComponent = isComponent(importer.path.replace(ANY_EXTENSION, ""));
  if (isInComponent) return system === "commonjs";
  if (isTypeScript(importer.path)) {
    const followsNode = resolvesAsNode(importer.compilerOptions) || importer.path.endsWith(".cts");
    return followsNode && !nodeLoadsAsEsm(importer);
  }
  return system ? system === "commonjs" : !nodeLoadsAsEsm(importer) && !importer.path.endsWith("x");
}

function isEsModule(helpers: Module): boolean {
  return (
    nodeLoadsAsEsm(helpers) || (!isTypeScript(helpers.path) && /^export\b/m.test(helpers.text))
  );
}

function nodeLoadsAsEsm({ path: file, manifest }: Module): boolean {
  return /\.m[jt]s$/.test(file) || (manifest.type === "module" && !/\.c[jt]s$/.test(file));
}

function resolvesAsNode({ moduleResolution, module }: CompilerOptions): boolean {
  return /^node(?:1[6-9]|[2-9]\d|next)$/i.test(moduleResolution ?? module ?? "");
}

function specifierOf(target: string, importer: Importer, habits: Habits): string {
  const relative = path.relative(path.dirname(importer.path), target).replaceAll(path.sep, "/");
  const source = relative.startsWith("../") ? relative : `./${relative}`;
  const ending = endingFor(target, importer, habits);
  if (ending === "source") return source;
  // No resolver tries .mjs or .cjs by itself.
  if (ending === "bare" && !/\.[cm][jt]s$/.test(target)) return source.replace(ANY_EXTENSION, "");
  return source.replace(/\.([cm]?)tsx?$/, ".$1js");
}

function endingFor(target: string, importer: Importer, habits: Habits): Ending {
  const { compilerOptions } = importer;
  const isCompiled = isTypeScript(importer.path) || isTypeScript(target);
  if (habits.ending) return habits.ending;
  if (!isCompiled) return usesRequire(importer, habits) ? "bare" : "compiled";
  const { allowImportingTsExtensions, rewriteRelativeImportExtensions } = compilerOptions;
  if (allowImportingTsExtensions || rewriteRelativeImportExtensions) return "source";
  const isBundled = compilerOptions.moduleResolution === "bundler" && compilerOptions.noEmit;
  return nodeLoadsAsEsm(importer) && !isBundled ? "compiled" : "bare";
}

/** Undefined if the importer cannot load it. */
export function pathToImport(module: Module, importer: Importer): string | undefined {
  const habits = habitsOf(importer);
  return canImport(module, importer, habits)
    ? specifierOf(module.path, importer, habits)
    : undefined;
}
