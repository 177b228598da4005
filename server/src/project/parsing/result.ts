import type { ParseResult as OxcResult } from "oxc-parser";
import type { ParseRequest, ParseResult } from "../../engine/types.ts";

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

export function unparsable(message: string, { sourceType }: ParseRequest): ParseResult {
  return {
    program: { type: "Program", sourceType, hashbang: null, body: [], start: 0, end: 0 },
    comments: [],
    errors: [{ message, offset: 0 }],
  };
}
