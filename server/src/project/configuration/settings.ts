import path from "node:path";
import { isSupportedFile, RULES } from "../../engine/index.ts";
import { CAVEAT_IDS, LEVELS, LIBRARY_NAMES } from "../../engine/types.ts";
import type { CaveatId, Level, Options } from "../../engine/types.ts";
import { FileError, type Place } from "../files/errors.ts";
import { isJsonObject, type JsonPath } from "../files/json-file.ts";
import { describeUnknown } from "./spelling.ts";

/** The same in `.looplessrc.json`, package.json's `loopless` key and the editor. */
export interface Settings {
  /** One of `LIBRARY_CHOICES`, or the path of a helper module. */
  library?: string;
  rules?: Readonly<Record<string, Level>>;
  accept?: readonly CaveatId[];
  /** Patterns as in .gitignore. */
  ignore?: readonly string[];
  /** Where a helper goes that no library has: into the file, or into one module for each package. */
  helpers?: (typeof HELPERS_CHOICES)[number];
  types?: (typeof TYPES_CHOICES)[number];
}

const HELPERS_CHOICES = ["file", "module"] as const;

export const TYPES_CHOICES = ["auto", "off"] as const;

export const LIBRARY_CHOICES = ["auto", ...LIBRARY_NAMES] as const;
export const RULE_IDS: readonly string[] = RULES.map(({ id }) => id);
const KEYS = ["library", "rules", "accept", "ignore", "types", "helpers"] as const;

export function isLibraryChoice(library: string): library is Options["library"] {
  return LIBRARY_CHOICES.some((choice) => choice === library);
}

/** Anything else that is not a choice is a misspelt name. */
export function looksLikePath(library: string): boolean {
  return /^\.\.?[\\/]/.test(library) || path.isAbsolute(library) || isSupportedFile(library);
}

/**
 * @param origin The file that the value is from, or words such as "VS Code settings".
 * @param locate Finds a mistake in the file.
 * @throws FileError
 */
export function parseSettings(
  value: unknown,
  origin: string,
  locate?: (path: JsonPath) => Place,
): Settings {
  let reading: JsonPath = { keys: [] };
  function fail(reason: string): never {
    throw new FileError(origin, reason, locate?.(reading));
  }
  function oneOf<T extends string>(kind: string, word: unknown, choices: readonly T[]): T {
    if (typeof word !== "string") {
      fail(`a ${kind} must be one of ${choices.join(", ")}, not ${JSON.stringify(word)}`);
    }
    return choices.find((choice) => choice === word) ?? fail(describeUnknown(kind, word, choices));
  }
  function strings(key: string, list: unknown): string[] {
    if (Array.isArray(list) && list.every((item) => typeof item === "string")) return list;
    fail(`"${key}" must be an array of strings`);
  }
  function levelsByRule(rules: unknown): Record<string, Level> {
    if (!isJsonObject(rules)) fail(`"rules" must be an object such as { "min-by": "warn" }`);
    return Object.fromEntries(
      Object.entries(rules).map(([rule, level]) => {
        reading = { keys: ["rules", rule], isKey: true };
        const id = oneOf("rule", rule, RULE_IDS);
        reading = { keys: ["rules", rule] };
        return [id, oneOf("level", level, LEVELS)];
      }),
    );
  }

  if (!isJsonObject(value)) fail("the Loopless settings must be an object");
  const settings: Settings = {};
  for (const [key, entry] of Object.entries(value)) {
    if (key === "$schema" || entry === undefined) continue;
    reading = { keys: [key], isKey: true };
    const known = oneOf("key", key, KEYS);
    reading = { keys: [key] };
    switch (known) {
      case "library":
        settings.library =
          typeof entry === "string" && looksLikePath(entry)
            ? entry
            : oneOf("library", entry, LIBRARY_CHOICES);
        break;
      case "rules":
        settings.rules = levelsByRule(entry);
        break;
      case "accept":
        settings.accept = strings(key, entry).map((id, index) => {
          reading = { keys: [key, index] };
          return oneOf("caveat", id, CAVEAT_IDS);
        });
        break;
      case "ignore":
        settings.ignore = strings(key, entry);
        break;
      case "helpers":
        settings.helpers = oneOf("place for helpers", entry, HELPERS_CHOICES);
        break;
      case "types":
        settings.types = oneOf("value for types", entry, TYPES_CHOICES);
        break;
    }
  }
  return settings;
}
