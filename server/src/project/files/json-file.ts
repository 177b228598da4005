import { parse, printParseErrorCode, type ParseError } from "jsonc-parser";
import { FileError } from "./errors.ts";
import { LineIndex } from "./positions.ts";
import { readTextIfPresent } from "./source-file.ts";

export type JsonObject = Readonly<Record<string, unknown>>;

export function isJsonObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Comments and trailing commas are allowed, and an empty file is `{}`. @throws FileError */
export function readJsonIfPresent(file: string): JsonObject | undefined {
  const text = readTextIfPresent(file);
  if (text === undefined) return undefined;

  const errors: ParseError[] = [];
  const value: unknown = parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  if (errors[0]) {
    const { line, column } = new LineIndex(text).positionAt(errors[0].offset);
    const cause = printParseErrorCode(errors[0].error)
      .replace(/\B[A-Z]/g, " $&")
      .toLowerCase();
    throw new FileError(file, `invalid JSON at line ${line}, column ${column}: ${cause}`);
  }
  if (value === undefined) return {};
  if (!isJsonObject(value)) throw new FileError(file, "must hold a JSON object");
  return value;
}

/** The value at a path of keys, in data that nothing has checked. */
export function valueAt(data: unknown, ...keys: string[]): unknown {
  return keys.reduce((owner, key) => (isJsonObject(owner) ? owner[key] : undefined), data);
}
