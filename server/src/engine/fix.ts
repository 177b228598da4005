import { analyze } from "./analyze.ts";
import { applyEdits, offsetAfter } from "./rewrite/edits.ts";
import type { Analysis, Finding, Options } from "./types.ts";

export interface Fixed {
  text: string;
  /** How many findings were rewritten. */
  fixed: number;
  /** The helpers that they pasted. */
  pasted?: string[];
  /** Of the final text. A finding whose fix was tried and added a type error has that in its place. */
  analysis: Analysis;
  /** Set when a pass did not parse. The text is then the last that did. */
  error?: string;
}

/** Only overlapping findings need a further pass, so this is far more than real nesting takes. */
const MAX_PASSES = 100;

/** Applies fixes until none is left, so that a second run changes nothing. */
export function fixText(text: string, options: Options, { unsafe }: { unsafe: boolean }): Fixed {
  let result: Fixed = { text, fixed: 0, analysis: analyze(text, options) };
  const isWanted = ({ fix }: Finding): boolean =>
    fix?.safety === "safe" || (unsafe && fix?.safety === "caveats");
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const { findings } = result.analysis;
    const { applied: tried } = result.analysis.combine(findings.filter(isWanted));
    if (tried.length === 0) break;
    const { edits, applied } = result.analysis.combine(thatCompile(result, options, tried, []));
    // What a withheld fix overlapped has its turn next.
    if (applied.length === 0) continue;
    const next = applyEdits(result.text, edits);
    const analysis = analyze(next, options);
    if (analysis.syntaxError) {
      const rules = [...new Set(applied.map(({ rule }) => rule))].join(", ");
      return {
        ...result,
        error: `the rewrite by ${rules} does not parse: ${analysis.syntaxError.message}`,
      };
    }
    for (const { rule, head, typeError } of findings) {
      const start = offsetAfter(edits, head.start);
      const same = analysis.findings.find((one) => one.rule === rule && one.head.start === start);
      if (same && typeError) withhold(same, typeError);
    }
    const pasted = [
      ...new Set([...(result.pasted ?? []), ...applied.flatMap(({ fix }) => fix!.helpers ?? [])]),
    ];
    result = { text: next, fixed: result.fixed + applied.length, analysis, pasted };
  }
  return result;
}

/** Tries many fixes at once, on top of those `kept`, and halves them on an error. */
function thatCompile(fixed: Fixed, options: Options, tried: Finding[], kept: Finding[]): Finding[] {
  const all = [...kept, ...tried];
  const error = options.types?.errorAddedBy(fixed.text, fixed.analysis.combine(all).edits);
  if (!error) return all;
  if (tried.length === 1) {
    withhold(tried[0]!, error);
    return kept;
  }
  const half = tried.length >> 1;
  const first = thatCompile(fixed, options, tried.slice(0, half), kept);
  return thatCompile(fixed, options, tried.slice(half), first);
}

/** Tries each of these findings' fixes alone, as an editor applies them, and takes away those that add an error. */
export function checkFixes(text: string, { types }: Options, findings: readonly Finding[]): void {
  for (const finding of findings) {
    const error = finding.fix && types?.errorAddedBy(text, finding.fix.edits());
    if (error) withhold(finding, error);
  }
}

function withhold(finding: Finding, typeError: string): void {
  delete finding.fix;
  finding.typeError = typeError;
}
