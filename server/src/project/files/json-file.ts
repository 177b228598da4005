import {
  findNodeAtLocation,
  parse,
  parseTree,
  printParseErrorCode,
  type ParseError,
} from "jsonc-parser";
import { FileError, type Place } from "./errors.ts";
import { LineIndex } from "./positions.ts";
import { readEvidence, readTextIfPresent } from "./source-file.ts";

export type JsonObject = Readonly<Record<string, unknown>>;

export function isJsonObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Comments and trailing commas are allowed, and an empty file is `{}`. @throws FileError */
export function readJsonIfPresent(file: string): JsonObject | undefined {
  const text = readTextIfPresent(file);
  if (text === undefined) return undefined;

  const errors: ParseError[] = [];
  const value = parseJsonc(text, errors);
  if (errors[0]) {
    const { line, column } = new LineIndex(text).positionAt(errors[0].offset);
    const cause = printParseErrorCode(errors[0].error)
      .replace(/\B[A-Z]/g, " $&")
      .toLowerCase();
    const reason = `invalid JSON at line ${line}, column ${column}: ${cause}`;
    throw new FileError(file, reason, { file, line, column });
  }
  if (value === undefined) return {};
  if (!isJsonObject(value))
    throw new FileError(file, "must hold a JSON object", placeIn(file, { keys: [] }));
  return value;
}

/** Most files are plain JSON, which Node's own parser reads many times sooner. */
function parseJsonc(text: string, errors: ParseError[]): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  }
}

/** The way to a value in JSON. With `isKey`, it is about the last key and not its value. */
export interface JsonPath {
  keys: (string | number)[];
  isKey?: boolean;
}

/** The start of the file, if it has no such value. */
export function placeIn(file: string, { keys, isKey }: JsonPath): Place {
  const text = readEvidence(file) ?? "";
  const root = parseTree(text);
  const value = root && findNodeAtLocation(root, keys);
  const node = isKey ? value?.parent : value;
  return { file, ...new LineIndex(text).positionAt(node?.offset ?? 0) };
}

/** The value at a path of keys, in data that nothing has checked. */
export function valueAt(data: unknown, ...keys: string[]): unknown {
  return keys.reduce((owner, key) => (isJsonObject(owner) ? owner[key] : undefined), data);
}
