import { analyze } from "../../engine/index.ts";
import { describeError } from "../../project/files/errors.ts";
import { LONG_TEXT, type Review } from "../analysis/long-texts.ts";
import { withoutHints } from "./marks.ts";
import type { OpenDocument } from "./open-document.ts";
import type { DocumentStatus } from "../protocol.ts";

const NOTHING_FOUND: Review = { findings: [], faults: [] };

export function statusOf(document: OpenDocument | undefined): DocumentStatus | null {
  if (!document?.verdict) return null;
  const { verdict, content } = document;
  if (verdict.state !== "checked") return verdict;
  try {
    // A text with no loop was not parsed, but its imports still decide the library.
    const text = content.getText();
    const analysis = (verdict.analysis ??=
      text.length > LONG_TEXT ? NOTHING_FOUND : analyze(text, verdict.options));
    if (analysis.syntaxError) {
      const { message, offset } = analysis.syntaxError;
      const line = content.positionAt(offset).line + 1;
      return { state: "unparsed", reason: `line ${line} cannot be parsed: ${message}` };
    }
    const { helperModule } = verdict.options;
    const findings = withoutHints(analysis.findings).length;
    return {
      state: "checked",
      findings,
      hints: analysis.findings.length - findings,
      library: helperModule?.exports.length
        ? helperModule.specifier
        : (analysis.library ?? verdict.options.library),
      configuration: verdict.configuration,
      overridden: verdict.overridden,
    };
  } catch (error) {
    return { state: "failed", reason: describeError(error) };
  }
}
