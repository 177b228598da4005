/** Biome's configuration, in Prettier's terms. */
import path from "node:path";
import { parse as parseJson } from "jsonc-parser";
import { nearest } from "../files/directories.ts";
import { isJsonObject, valueAt, type JsonObject } from "../files/json-file.ts";
import { isFile, readEvidence } from "../files/source-file.ts";
import { matches, objectsIn, type Opinion } from "./options.ts";

export const BIOME_FILES = ["biome.json", "biome.jsonc"];

const MOST_EXTENDS = 5;

export function readBiome(directory: string, names: string[]): Opinion | undefined {
  const name = BIOME_FILES.find((one) => names.includes(one));
  if (!name) return undefined;
  const chain = chainOf(path.join(directory, name), 0);
  return (relative) => {
    const overrides = chain
      .flatMap((config) => objectsIn(config.overrides))
      .filter(({ include, includes }) => matches(includes ?? include, relative));
    const parts = [...chain, ...overrides].flatMap((one) =>
      objectsIn([one.formatter, valueAt(one, "javascript", "formatter")]),
    );
    const set: JsonObject = Object.assign({}, ...parts);
    return set.enabled === false ? undefined : translate(set);
  };
}

/** What it extends comes first. `//` is the configuration at the workspace's root. */
function chainOf(file: string, depth: number): JsonObject[] {
  const own: unknown = parseJson(readEvidence(file) ?? "");
  if (!isJsonObject(own) || depth > MOST_EXTENDS) return [];
  const directory = path.dirname(file);
  const above = nearest((folder) =>
    BIOME_FILES.map((name) => path.join(folder, name)).find(isFile),
  );
  const bases = [own.extends]
    .flat()
    .flatMap((base) =>
      typeof base !== "string"
        ? []
        : base === "//"
          ? (above(path.dirname(directory)) ?? [])
          : path.resolve(directory, base),
    );
  return [...bases.flatMap((base) => chainOf(base, depth + 1)), own];
}

function translate(set: JsonObject): JsonObject {
  return {
    useTabs: set.indentStyle !== "space",
    tabWidth: set.indentWidth ?? set.indentSize,
    printWidth: set.lineWidth,
    semi: set.semicolons !== "asNeeded",
    singleQuote: set.quoteStyle === "single",
    jsxSingleQuote: set.jsxQuoteStyle === "single",
    quoteProps: set.quoteProperties === "preserve" ? "preserve" : "as-needed",
    trailingComma: set.trailingCommas ?? set.trailingComma ?? "all",
    arrowParens: set.arrowParentheses === "asNeeded" ? "avoid" : "always",
    bracketSpacing: set.bracketSpacing,
    bracketSameLine: set.bracketSameLine,
    singleAttributePerLine: set.attributePosition === "multiline",
    experimentalOperatorPosition: set.operatorLinebreak === "before" ? "start" : undefined,
  };
}
