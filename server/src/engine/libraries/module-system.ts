/** Whether a file is a module, and of which kind, or a script that may share its globals with others. */
import type { Node } from "../syntax/ast.ts";
import { SourceFile } from "../syntax/source-file.ts";
import type { Options } from "../types.ts";
import { importsOf } from "./imports.ts";

export function moduleSystemOf(
  file: SourceFile,
  { filename, surroundings }: Options,
): "esm" | "commonjs" {
  const { system } = file.once(importsOf);
  // A comment that mentions `require(` shows nothing.
  if (system === "esm" || (system && file.once(usesCommonJs))) return system;
  if (file.isTypeScript || /\.(mjs|jsx)$/.test(filename)) return "esm";
  return filename.endsWith(".cjs") ? "commonjs" : surroundings.moduleSystem;
}

/** Nothing shows that the file can import, or that its top-level names are its own. */
export function mayBeScript(
  file: SourceFile,
  { filename, surroundings, scripts }: Options,
): boolean {
  if (/\.[cm][jt]s$/i.test(filename) || file.once(hasModuleSyntax)) return false;
  // An import would turn the file's declarations from globals into a module's.
  if (file.isTypeScript) return true;
  if (file.once(isMadeForPages)) return true;
  if (file.text.startsWith("#!") || file.once(usesCommonJs)) return false;
  const isInModulePackage = /\.js$/i.test(filename) && surroundings.moduleSystem === "esm";
  return !(isInModulePackage || file.once(usesNode)) || !!scripts?.isServed();
}

/** For a file that may be a script: something shows that it is one among others. */
export function sharesGlobals(file: SourceFile, { scripts }: Options): boolean {
  const isAmongOthers = (): boolean => !!scripts && (scripts.isServed() || scripts.hasPeers());
  return file.once(isMadeForPages) || file.once(usesBrowser) || isAmongOthers();
}

function globalsNamed(file: SourceFile, ...names: string[]): Node[] {
  const { scopes, program } = file;
  return names
    .flatMap((name) => scopes.variablesNamed(name, program))
    .filter((node) => !scopes.resolve(node));
}

function hasModuleSyntax(file: SourceFile): boolean {
  const isModular = (statement: Node): boolean =>
    /^(Import|Export\w+)Declaration$|^TSExportAssignment$/.test(statement.type) ||
    (statement.type === "TSImportEqualsDeclaration" &&
      statement.moduleReference.type === "TSExternalModuleReference");
  if (file.program.body.some(isModular)) return true;
  const meta = file.text.indexOf("import.meta");
  return meta >= 0 && file.nodeAt(meta).type === "Identifier";
}

const usesAny = (file: SourceFile, names: string[]): boolean =>
  names.some((name) => globalsNamed(file, name).length > 0);

const usesCommonJs = (file: SourceFile): boolean => usesAny(file, ["require", "module", "exports"]);

const usesNode = (file: SourceFile): boolean =>
  usesAny(file, ["process", "__dirname", "__filename", "Buffer"]);

const usesBrowser = (file: SourceFile): boolean =>
  /^\s*(\/\*\s*(globals?|exported)\s|\/\/\/\s*<reference path)/m.test(file.text) ||
  usesAny(file, BROWSER_GLOBALS);

const BROWSER_GLOBALS = (
  "document window self navigator location localStorage sessionStorage alert addEventListener " +
  "requestAnimationFrame XMLHttpRequest customElements jQuery $ angular chrome browser"
).split(" ");

/** An AMD or UMD module, a userscript or a classic worker, whatever it says of `require` and `module`. */
function isMadeForPages(file: SourceFile): boolean {
  const opensWithRequire = !!file.once(importsOf).last;
  const isCalled = (node: Node): boolean => {
    const parent = file.parent(node)!;
    return parent.type === "CallExpression" && parent.callee === node;
  };
  const takesList = (node: Node): boolean =>
    /^\s*(\(\s*\[|\.config\b)/.test(file.text.slice(node.end, node.end + 80));
  const isProbed = (node: Node): boolean => {
    const parent = file.parent(node)!;
    return parent.type === "UnaryExpression" && parent.operator === "typeof";
  };
  if (file.comments.some(({ value }) => value.includes("==UserScript=="))) return true;
  if (opensWithRequire) return false;
  return (
    globalsNamed(file, "define", "importScripts", "requirejs").some(isCalled) ||
    /\b(sap\.ui|Ext|YUI|goog)\.(define|add|provide)\(/.test(file.text) ||
    globalsNamed(file, "require").some(takesList) ||
    globalsNamed(file, "define", "module", "exports", "require", "process").some(isProbed)
  );
}
