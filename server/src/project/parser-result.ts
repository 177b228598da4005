import type { ParseResult as OxcResult } from "oxc-parser";
import type { ParseResult } from "../engine/types.ts";

/** What the engine needs of oxc's result, from its native and WebAssembly builds alike. */
export function toParseResult({ program, comments, errors }: OxcResult): ParseResult {
  return {
    program,
    comments,
    errors: errors
      .filter(({ severity }) => severity === "Error")
      .map(({ message, labels }) => ({ message, offset: labels[0]?.start ?? 0 })),
  };
}
