/** The inline helpers as they stand in a user's file. */
import type { Node } from "../syntax/ast.ts";
import { SourceFile } from "../syntax/source-file.ts";
import type { Options } from "../types.ts";
import { documentedHelper } from "./documented-helpers.ts";
import { featureLackedIn, hasFeature, type Limits } from "./features.ts";
import { fromTemplate, HELPER_NAMES, helperSource } from "./helpers.ts";
import { es2015Template, es5Template } from "./older-helpers.ts";
import { RETIRED } from "./retired-helpers.ts";
import type { Operation } from "./spelling.ts";

export interface Variant {
  source: string;
  takesOnlyArrays: boolean;
}

const variants = new Map<string, Variant[]>();

/** Newest first. */
export function variantsOf(name: string, isTypeScript: boolean): Variant[] {
  const key = `${name} ${isTypeScript}`;
  if (!variants.has(key)) {
    const es2015 = fromTemplate(es2015Template(name as Operation), isTypeScript);
    const es5 = fromTemplate(es5Template(name as Operation, isTypeScript), isTypeScript);
    variants.set(key, [
      { source: helperSource(name, isTypeScript), takesOnlyArrays: false },
      { source: es2015, takesOnlyArrays: false },
      { source: es5, takesOnlyArrays: name !== "chunkString" },
    ]);
  }
  return variants.get(key)!;
}

const documented = (name: string): Variant => ({
  source: documentedHelper(name as Operation),
  takesOnlyArrays: false,
});

/** The newest variant of a helper that runs and compiles within these limits. */
export function helperWithin(
  limits: Limits,
  name: string,
  isTypeScript: boolean,
  file?: SourceFile,
): Variant | undefined {
  // "spread" stands for all of ES2015's syntax, such as default parameters.
  const needsEs5 = limits.compiler?.walksOnlyArrays || !hasFeature(limits, "spread", file);
  const first = limits.isChecked && !isTypeScript ? [documented(name)] : [];
  return [...first, ...variantsOf(name, isTypeScript)]
    .slice(needsEs5 ? -1 : 0)
    .find(({ source }) => !featureLackedIn(source, limits, file));
}

export function helperToPaste(file: SourceFile, { surroundings }: Options, name: string): string {
  return helperWithin(surroundings, name, file.isTypeScript, file)!.source;
}

/** The last named function, which follows any overloads, without its name and its layout. */
const gist = (text: string): string =>
  text.replace(/^[^]*function\s+[\w$]+|\/\*\*.*?\*\//g, "").replace(/[\s;,(){}'"]/g, "");

/** Whether a function is this helper, however it has been named and formatted since. */
export function isPastedHelper(file: SourceFile, name: string, declaration: Node): boolean {
  const found = gist(file.textOf(declaration));
  const retired = RETIRED[name as Operation];
  const known = [
    ...variantsOf(name, file.isTypeScript),
    documented(name),
    ...(retired ? [{ source: fromTemplate(retired, file.isTypeScript) }] : []),
  ];
  return known.some(({ source }) => gist(source) === found);
}

/** A helper's second name, such as `chunked`, starts with its first. */
const HELPER_HEAD = new RegExp(`\\bfunction ((?:${HELPER_NAMES.join("|")})\\w*)`, "g");

/** The ES5 helpers stay as they are when a project moves on, and must not be given a Set then. */
export function holdsArrayHelpers(file: SourceFile): boolean {
  return [...file.text.matchAll(HELPER_HEAD)].some(({ 1: start, index }) => {
    const node = file.nodeAt(index);
    if (node.type !== "FunctionDeclaration") return false;
    const found = gist(file.textOf(node));
    return HELPER_NAMES.filter((name) => start!.startsWith(name))
      .flatMap((name) => variantsOf(name, file.isTypeScript))
      .some(({ source, takesOnlyArrays }) => takesOnlyArrays && gist(source) === found);
  });
}
