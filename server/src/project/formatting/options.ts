/** Which options may reach the formatter. Any other, such as `plugins`, is dropped. */
import picomatch from "picomatch/posix.js";
import type { FormatOptions } from "../../engine/index.ts";
import { isJsonObject, type JsonObject } from "../files/json-file.ts";

/** What one configuration file says of a source, which is given by its path from there. */
export type Opinion = (relative: string) => JsonObject | undefined;

const FLAG = [true, false];

const CHOICES: Record<string, readonly unknown[]> = {
  useTabs: FLAG,
  semi: FLAG,
  singleQuote: FLAG,
  jsxSingleQuote: FLAG,
  bracketSpacing: FLAG,
  bracketSameLine: FLAG,
  singleAttributePerLine: FLAG,
  experimentalTernaries: FLAG,
  vueIndentScriptAndStyle: FLAG,
  arrowParens: ["always", "avoid"],
  trailingComma: ["all", "es5", "none"],
  quoteProps: ["as-needed", "consistent", "preserve"],
  objectWrap: ["preserve", "collapse"],
  experimentalOperatorPosition: ["start", "end"],
};

const LARGEST: Record<string, number> = { printWidth: 10_000, tabWidth: 16 };

export function validOptions(given: JsonObject = {}): FormatOptions {
  const isValid = ([name, value]: [string, unknown]): boolean =>
    Object.hasOwn(CHOICES, name)
      ? CHOICES[name]!.includes(value)
      : Number.isInteger(value) &&
        (value as number) > 0 &&
        (value as number) <= (LARGEST[name] ?? 0);
  return Object.fromEntries(Object.entries(given).filter(isValid));
}

/** A pattern without a slash matches in any folder, and one after `!` takes files out again. */
export function matches(patterns: unknown, relative: string): boolean {
  const last = [patterns].flat().findLast((pattern) => {
    const glob = typeof pattern === "string" && pattern.replace(/^!+/, "");
    if (!glob) return false;
    const placed = glob.includes("/") ? glob.replace(/^\.?\//, "") : `**/${glob}`;
    return picomatch.isMatch(relative, placed, { dot: true });
  });
  return typeof last === "string" && !last.startsWith("!");
}

export const objectsIn = (list: unknown): JsonObject[] => [list].flat().filter(isJsonObject);
