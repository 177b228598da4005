/** What a module of the project's exports, and what importing it would set off. It is parsed, and never run. */
import path from "node:path";
import { exportsOf } from "../../engine/libraries/helper-module.ts";
import {
  mayHaveOwnFunctions,
  ownFunctionsIn,
  runsCode,
  type Proven,
} from "../../engine/own-functions.ts";
import { SourceFile } from "../../engine/syntax/source-file.ts";
import { parseFile } from "../../engine/syntax/parse.ts";
import { isFile, readEvidence } from "../files/source-file.ts";
import { parse } from "../parsing/parser.ts";

export interface ModuleFacts {
  text: string;
  functions: Proven[];
  exports: string[];
  /** What it loads at run time. */
  imports: string[];
  /** For `export * from`, no names. */
  passesOn: { module: string; names?: string[] }[];
  runsCode: boolean;
}

const MOST_REMEMBERED = 200;
const known = new Map<string, ModuleFacts>();

/** It is parsed again only when its text has changed. */
export function factsOf(file: string, text = readEvidence(file)): ModuleFacts | undefined {
  if (text === undefined) return undefined;
  if (known.get(file)?.text === text) return known.get(file);
  const parsed = parseFile(text, file, parse);
  if (!(parsed instanceof SourceFile)) return undefined;
  const { body } = parsed.program;
  const passesOn = body.flatMap((node): ModuleFacts["passesOn"] => {
    if (node.type === "ExportAllDeclaration")
      return node.exportKind === "type"
        ? []
        : [{ module: node.source.value, names: node.exported ? [] : undefined }];
    if (node.type !== "ExportNamedDeclaration" || !node.source || node.exportKind === "type")
      return [];
    return [{ module: node.source.value, names: node.specifiers.map((one) => parsed.textOf(one)) }];
  });
  const imported = body.flatMap((node) =>
    node.type === "ImportDeclaration" && node.importKind !== "type" ? node.source.value : [],
  );
  const required = [...text.matchAll(/\brequire\(["']([^"'\n]+)/g)].map(([, module]) => module!);
  const facts = {
    text,
    functions: mayHaveOwnFunctions(text) ? ownFunctionsIn(parsed, parse) : [],
    exports: exportsOf(parsed, true),
    imports: [...imported, ...required, ...passesOn.map(({ module }) => module)],
    passesOn,
    runsCode: body.some(
      (node) =>
        runsCode(node) ||
        (node.type === "ExpressionStatement" &&
          !/^(["']use strict|(module\.)?exports\b)/.test(parsed.textOf(node))),
    ),
  };
  if (known.size >= MOST_REMEMBERED) known.clear();
  known.set(file, facts);
  return facts;
}

const ENDINGS = [".ts", ".tsx", ".js", ".jsx", ".mts", ".mjs", ".cts", ".cjs"];

/** The file that a path without its extension, or with a compiled one, leads to. */
export function fileAt(stem: string): string | undefined {
  const bare = stem.replace(/\.[cm]?[jt]sx?$/, "");
  return [
    ...(bare === stem ? [] : [stem]),
    ...ENDINGS.map((ending) => bare + ending),
    ...ENDINGS.map((ending) => path.join(stem, `index${ending}`)),
  ].find(isFile);
}
