import { fixText } from "../../engine/index.ts";
import type { Options, Parser } from "../../engine/types.ts";

export interface SafeFixes {
  text: string;
  fixed: number;
  remaining: number;
}

/**
 * What `loopless --fix` would make of this text: hints are left alone, as they are there.
 * @param isOverdue Asked between passes.
 * @throws Error if it is overdue, or if the text or a rewrite of it does not parse.
 */
export function applySafeFixes(
  text: string,
  options: Options,
  isOverdue: () => boolean = () => false,
): SafeFixes {
  const parser: Parser = (source, request) => {
    if (isOverdue()) throw new Error('it took too long; run the command "Fix All" instead');
    return options.parser(source, request);
  };
  const result = fixText(text, { ...options, parser, minimumLevel: "info" }, { unsafe: false });
  const { findings, syntaxError } = result.analysis;
  if (syntaxError) throw new Error(`it cannot be parsed: ${syntaxError.message}`);
  if (result.error) throw new Error(result.error);
  return { text: result.text, fixed: result.fixed, remaining: findings.length };
}
