/** Prettier's configuration, and that of oxfmt, which takes the same options. */
import path from "node:path";
import { parse as parseJson } from "jsonc-parser";
import { findAll, keyName, type Node } from "../../engine/syntax/ast.ts";
import { parseFile as parseSource } from "../../engine/syntax/parse.ts";
import { SourceFile } from "../../engine/syntax/source-file.ts";
import { isJsonObject, valueAt } from "../files/json-file.ts";
import { readEvidence } from "../files/source-file.ts";
import { parse } from "../parsing/parser.ts";
import { parseYaml } from "../surroundings/yaml.ts";
import { matches, objectsIn, type Opinion } from "./options.ts";

const SCRIPTS = ["js", "cjs", "mjs", "ts", "cts", "mts"];

export const PRETTIER_FILES = [
  ".oxfmtrc.json",
  ".oxfmtrc.jsonc",
  ".prettierrc",
  ...["json", "yaml", "yml", "json5", "toml", ...SCRIPTS].map((ending) => `.prettierrc.${ending}`),
  ...SCRIPTS.map((ending) => `prettier.config.${ending}`),
];

interface Written {
  data: unknown;
  /** An option that it lacks has its default. */
  isComplete: boolean;
}

export function readPrettier(
  directory: string,
  names: string[],
): { opinion: Opinion; isComplete: boolean } | undefined {
  const textOf = (name: string): string => readEvidence(path.join(directory, name)) ?? "";
  const inManifest: unknown = names.includes("package.json")
    ? valueAt(parseJson(textOf("package.json")), "prettier")
    : undefined;
  const name = PRETTIER_FILES.find((one) => names.includes(one));
  if (inManifest === undefined && !name) return undefined;
  const { data, isComplete } =
    inManifest === undefined
      ? parseFile(name!, textOf(name!))
      : { data: inManifest, isComplete: true };
  // A string names a package, which is code.
  if (!isJsonObject(data)) return { opinion: () => ({}), isComplete: false };
  const opinion: Opinion = (relative) => {
    const overrides = objectsIn(data.overrides).filter(
      ({ files, excludeFiles }) => matches(files, relative) && !matches(excludeFiles, relative),
    );
    const defaults = name?.startsWith(".oxfmt") ? { printWidth: 100 } : {};
    return Object.assign(defaults, data, ...objectsIn(overrides.map(({ options }) => options)));
  };
  return { opinion, isComplete };
}

function parseFile(name: string, text: string): Written {
  if (/\.[cm]?[jt]s$/.test(name)) return literalIn(text, name);
  if (name.endsWith(".json5")) return literalIn(`export default ${text}`, "config.js");
  if (/^\s*[{/]/.test(text)) return { data: parseJson(text), isComplete: true };
  const yaml = name.endsWith(".toml")
    ? text.split(/^\[/m)[0]!.replace(/^(\w+)\s*=\s*/gm, "$1: ")
    : text;
  return { data: text.trim() === "" ? {} : parseYaml(yaml), isComplete: true };
}

/** Code is never run. What its one object spells out still counts. */
function literalIn(text: string, name: string): Written {
  const file = parseSource(text, name, parse);
  const isOutermost = ({ type }: Node): boolean => type === "ObjectExpression";
  const [object, ...others] =
    file instanceof SourceFile ? findAll(file.program, isOutermost, isOutermost) : [];
  if (!object || others.length > 0) return { data: undefined, isComplete: false };
  let isComplete = !/\bimport\b[^(]|\brequire\((?!\.)/.test(text.replace(/^import type .*/gm, ""));
  const valueOf = (node: Node | null): unknown => {
    if (node?.type === "Literal") return node.value;
    if (node?.type === "ArrayExpression") return node.elements.map(valueOf);
    if (node?.type !== "ObjectExpression") return void (isComplete = false);
    return Object.fromEntries(
      node.properties.flatMap((property) => {
        const key = keyName(property);
        return key === "plugins"
          ? []
          : [[key, valueOf("value" in property ? property.value : null)]];
      }),
    );
  };
  const data = valueOf(object);
  return { data, isComplete };
}
