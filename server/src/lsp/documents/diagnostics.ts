import { DiagnosticSeverity } from "vscode-languageserver";
import type { Connection, Diagnostic, Range as LspRange } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { Range } from "../../engine/types.ts";
import type { Mark } from "./marks.ts";
import { NAME } from "../protocol.ts";
import type { ClientFeatures } from "../client/features.ts";
import { pageUriOf } from "./rule-pages.ts";
import { identityOf } from "../client/uris.ts";

const SEVERITIES: Record<Mark["level"], DiagnosticSeverity> = {
  hint: DiagnosticSeverity.Hint,
  info: DiagnosticSeverity.Information,
  warn: DiagnosticSeverity.Warning,
  error: DiagnosticSeverity.Error,
};

export function toLspRange(content: TextDocument, { start, end }: Range): LspRange {
  return { start: content.positionAt(start), end: content.positionAt(end) };
}

export function toDiagnostic(content: TextDocument, mark: Mark): Diagnostic {
  return {
    source: NAME,
    code: mark.rule,
    severity: SEVERITIES[mark.level],
    message: mark.message,
    range: toLspRange(content, mark.head),
  };
}

/** Sends diagnostics, and remembers which documents have some on show. */
export class DiagnosticPublisher {
  readonly #uriByIdentity = new Map<string, string>();

  constructor(
    private readonly connection: Connection,
    private readonly features: ClientFeatures,
  ) {}

  /** @param version The client's version of `content`, if it is open there. */
  publish(content: TextDocument, marks: readonly Mark[], version?: number): void {
    const { uri } = content;
    const identity = identityOf(uri);
    // To a client that compares URIs as strings, another spelling is another file.
    if (this.#uriByIdentity.get(identity) !== uri) this.clear(identity);

    if (marks.length > 0) this.#uriByIdentity.set(identity, uri);
    else this.#uriByIdentity.delete(identity);
    const diagnostics = marks.map((mark): Diagnostic => {
      const href = this.features.linksCodes && pageUriOf(mark.rule);
      return { ...toDiagnostic(content, mark), ...(href && { codeDescription: { href } }) };
    });
    void this.connection.sendDiagnostics({ uri, version, diagnostics });
  }

  clear(identity: string): void {
    const uri = this.#uriByIdentity.get(identity);
    if (uri === undefined) return;
    this.#uriByIdentity.delete(identity);
    void this.connection.sendDiagnostics({ uri, diagnostics: [] });
  }

  identitiesOnShow(): string[] {
    return [...this.#uriByIdentity.keys()];
  }
}
