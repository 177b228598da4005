/** The fastest parser. Deep nesting makes it end the process, so only worker processes use it. */
import { parseSync, rawTransferSupported, type ParserOptions } from "oxc-parser";
import type { ParseRequest, ParseResult } from "../../engine/types.ts";
import { isStackOverflow, TOO_DEEP } from "../files/limits.ts";
import { toParseResult, unparsable } from "./result.ts";

/** Raw transfer takes about 20 ms to set up, which is what it saves on this much text. */
const RAW_TRANSFER_BREAK_EVEN = 100_000;

let charactersParsed = 0;
let rawTransferFailed = false;

export function parse(text: string, request: ParseRequest): ParseResult {
  charactersParsed += text.length;
  if (charactersParsed > RAW_TRANSFER_BREAK_EVEN && !rawTransferFailed && rawTransferSupported()) {
    try {
      return parseWith(text, request, true);
    } catch (error) {
      if (isStackOverflow(error)) return unparsable(TOO_DEEP, request);
      // Its buffer of several gigabytes cannot be reserved under a cap on address space.
      rawTransferFailed = true;
    }
  }
  return parseWith(text, request, false);
}

function parseWith(text: string, request: ParseRequest, rawTransfer: boolean): ParseResult {
  const options: ParserOptions & { rawTransfer: boolean } = {
    ...request,
    preserveParens: false,
    rawTransfer,
  };
  return toParseResult(parseSync(`source.${request.lang}`, text, options));
}
