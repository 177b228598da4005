/** The inline helpers as they stand in a user's file. */
import type { Node } from "../syntax/ast.ts";
import { SourceFile } from "../syntax/source-file.ts";
import type { Options } from "../types.ts";
import { helperSource } from "./helpers.ts";

export function helperToPaste(file: SourceFile, _options: Options, name: string): string {
  return helperSource(name, file.isTypeScript);
}

const gist = (text: string): string =>
  text.slice(text.lastIndexOf("function ")).replace(/^function\s+[\w$]+|[\s;,(){}'"]/g, "");

/** Whether a function is this helper, however it has been named and formatted since. */
export function isPastedHelper(file: SourceFile, name: string, declaration: Node): boolean {
  return gist(file.textOf(declaration)) === gist(helperSource(name, file.isTypeScript));
}
