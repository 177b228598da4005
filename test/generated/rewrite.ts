import { analyze, applyEdits } from "../../server/src/engine/index.ts";
import type { Analysis, CaveatId, Finding } from "../../server/src/engine/index.ts";
import { optionsFor } from "../engine/support/engine.ts";
import type { Program } from "./programs/program.ts";

export interface Rewrite {
  text: string;
  /** The findings whose fixes made the text. */
  applied: Finding[];
  /** What the fixes admit to. A safe fix admits to nothing. */
  caveats: CaveatId[];
  /** What is wrong before anything has run. */
  flaw?: { what: string; detail: string };
}

const fixable = ({ findings }: Analysis) =>
  findings.filter(({ fix }) => fix !== undefined && fix.safety !== "repair");

function flawIn({ faults: [fault], syntaxError }: Analysis): Rewrite["flaw"] {
  if (fault) return { what: `fault in ${fault.rule}`, detail: fault.message };
  return syntaxError && { what: "does not parse", detail: syntaxError.message };
}

export function rewrite({ text: original, filename, library, ecmaVersion }: Program): Rewrite {
  const options = optionsFor({ filename, library, ecmaVersion });
  const analysis = analyze(original, options);
  const { edits, applied } = analysis.combine(fixable(analysis));
  const text = applyEdits(original, edits);
  const admitted = applied.flatMap(({ fix, caveats }) => (fix?.safety === "safe" ? [] : caveats));
  const caveats = [...new Set(admitted.map(({ id }) => id))];
  const done = { text, applied, caveats, flaw: flawIn(analysis) };
  if (done.flaw || applied.length === 0) return done;

  const second = analyze(text, options);
  const [again] = fixable(second);
  const unsettled = again && { what: "a second run changes it", detail: again.fix!.preview() };
  return { ...done, flaw: flawIn(second) ?? unsettled };
}
