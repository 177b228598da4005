import { analyze } from "./analyze.ts";
import { applyEdits } from "./rewrite/edits.ts";
import type { Analysis, Options } from "./types.ts";

export interface Fixed {
  text: string;
  /** How many findings were rewritten. */
  fixed: number;
  /** Of the final text. */
  analysis: Analysis;
  /** Set when a pass did not parse. The text is then the last that did. */
  error?: string;
}

/** Only overlapping findings need a further pass, so this is far more than real nesting takes. */
const MAX_PASSES = 100;

/** Applies fixes until none is left, so that a second run changes nothing. */
export function fixText(text: string, options: Options, { unsafe }: { unsafe: boolean }): Fixed {
  let result: Fixed = { text, fixed: 0, analysis: analyze(text, options) };
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const wanted = result.analysis.findings.filter(
      ({ fix }) => fix?.safety === "safe" || (unsafe && fix?.safety === "caveats"),
    );
    const { edits, applied } = result.analysis.combine(wanted);
    if (applied.length === 0) break;
    const next = applyEdits(result.text, edits);
    const analysis = analyze(next, options);
    if (analysis.syntaxError) {
      const rules = [...new Set(applied.map(({ rule }) => rule))].join(", ");
      return {
        ...result,
        error: `the rewrite by ${rules} does not parse: ${analysis.syntaxError.message}`,
      };
    }
    result = { text: next, fixed: result.fixed + applied.length, analysis };
  }
  return result;
}
