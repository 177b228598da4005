import { MarkupKind, type Hover, type HoverParams } from "vscode-languageserver";
import type { Finding } from "../../engine/types.ts";
import type { ClientFeatures } from "../client/features.ts";
import { toLspRange } from "../documents/diagnostics.ts";
import type { DocumentChecker } from "../documents/checker.ts";
import { explain } from "./explanation.ts";
import { MARKDOWN, PLAIN_TEXT } from "./markup.ts";
import type { OpenDocument } from "../documents/open-document.ts";
import type { Reporter } from "../client/reporter.ts";

/** Explains the findings under the pointer. */
export class Hovers {
  constructor(
    private readonly checker: DocumentChecker,
    private readonly features: ClientFeatures,
    private readonly reporter: Reporter,
  ) {}

  async at({ textDocument, position }: HoverParams): Promise<Hover | null> {
    const document = await this.checker.withTypes(textDocument.uri, true);
    if (!document?.analysis) return null;
    const offset = document.content.offsetAt(position);
    const findings = document.analysis.findings.filter(
      ({ head }) => head.start <= offset && offset <= head.end,
    );
    if (!findings[0]) return null;
    return {
      range: toLspRange(document.content, findings[0].head),
      contents: {
        kind: this.features.showsMarkdown ? MarkupKind.Markdown : MarkupKind.PlainText,
        value: findings.map((finding) => this.#explain(document, finding)).join("\n\n---\n\n"),
      },
    };
  }

  #explain({ identity, verdict }: OpenDocument, { fix, ...finding }: Finding): string {
    const accepted = (verdict?.state === "checked" && verdict.options.accept) || [];
    const markup = this.features.showsMarkdown ? MARKDOWN : PLAIN_TEXT;
    try {
      const printed = fix && { ...fix, preview: fix.preview() };
      return explain({ ...finding, fix: printed }, accepted, markup);
    } catch (error) {
      this.reporter.ruleFailure(identity, finding.rule, error);
      return explain(finding, accepted, markup);
    }
  }
}
