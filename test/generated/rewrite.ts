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
  /** What their sentences say. */
  sentences: string[];
  /** What is wrong before anything has run. */
  flaw?: { what: string; detail: string };
}

const fixable = ({ findings }: Analysis) =>
  findings.filter(({ fix }) => fix !== undefined && fix.safety !== "repair");

function flawIn({ faults: [fault], syntaxError }: Analysis): Rewrite["flaw"] {
  if (fault) return { what: `fault in ${fault.rule}`, detail: fault.message };
  return syntaxError && { what: "does not parse", detail: syntaxError.message };
}

/** A source idiom that keeps its body can leave a loop for an ending, but no more than that. */
const MAX_PASSES = 3;

/** Fixes in passes, as `--fix` does, and keeps what each pass admitted to. */
export function rewrite({ text, filename, library, ecmaVersion }: Program): Rewrite {
  const options = optionsFor({ filename, library, ecmaVersion, ignoresTaste: true });
  const done: Rewrite = { text, applied: [], caveats: [], sentences: [] };
  for (let pass = 0; ; pass++) {
    const analysis = analyze(done.text, options);
    const { edits, applied } = analysis.combine(fixable(analysis));
    const flaw = flawIn(analysis);
    if (flaw || applied.length === 0) return { ...done, flaw };
    if (pass === MAX_PASSES) {
      return { ...done, flaw: { what: "does not settle", detail: applied[0]!.message } };
    }
    const admitted = applied.flatMap(({ fix, caveats }) => (fix?.safety === "safe" ? [] : caveats));
    done.text = applyEdits(done.text, edits);
    done.applied.push(...applied);
    done.sentences.push(...admitted.map(({ message }) => message));
    done.caveats = [...new Set([...done.caveats, ...admitted.map(({ id }) => id)])];
  }
}
