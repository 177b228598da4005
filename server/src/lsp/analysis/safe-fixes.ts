import { fixText } from "../../engine/index.ts";
import type { Options, Parser } from "../../engine/types.ts";

export interface SafeFixes {
  text: string;
  fixed: number;
  remaining: number;
}

export const OVERDUE = 'it took too long; run the command "Fix All" instead';

/**
 * What `loopless --fix` would make of this text: hints are left alone, as they are there.
 * @param isOverdue Asked before each parse.
 * @throws Error if it is overdue, or if the text or a rewrite of it does not parse.
 */
export function applySafeFixes(
  text: string,
  options: Options,
  isOverdue: () => boolean = () => false,
): SafeFixes {
  let overdue: Error | undefined;
  const parser: Parser = (source, request) => {
    if (isOverdue()) throw (overdue = new Error(OVERDUE));
    return options.parser(source, request);
  };
  const result = fixText(text, { ...options, parser, minimumLevel: "info" }, { unsafe: false });
  // While a rewrite is being checked, the engine takes the exception for a fault of that rule.
  if (overdue) throw overdue;
  const { findings, syntaxError } = result.analysis;
  if (syntaxError) throw new Error(`it cannot be parsed: ${syntaxError.message}`);
  if (result.error) throw new Error(result.error);
  return { text: result.text, fixed: result.fixed, remaining: findings.length };
}
