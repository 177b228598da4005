import { CodeActionKind, LSPErrorCodes, ResponseError } from "vscode-languageserver";
import type { CodeAction, CodeActionParams, Command } from "vscode-languageserver";
import type { Range, WorkspaceEdit } from "vscode-languageserver";
import { describeError } from "../../project/files/errors.ts";
import { isJsonObject } from "../../project/files/json-file.ts";
import type { Fixer } from "../analysis/fixer.ts";
import type { Mark } from "../documents/marks.ts";
import type { FixChecks } from "./fix-checks.ts";
import type { ClientFeatures } from "../client/features.ts";
import { toDiagnostic, toLspRange } from "../documents/diagnostics.ts";
import type { DocumentChecker } from "../documents/checker.ts";
import type { Workspace } from "../client/workspace.ts";
import { FIX_ALL } from "../protocol.ts";
import { configurationOffersFor } from "./configuration-offers.ts";
import { ModuleFixes } from "./module-fixes.ts";
import { noticeOffersFor } from "./notice-offers.ts";
import { FIX_ALL_KIND, fixAllFor, isFixed, quickFixesFor, type Offer } from "./offers.ts";
import type { Checked, OpenDocument } from "../documents/open-document.ts";
import type { Reporter } from "../client/reporter.ts";
import { toWorkspaceEdit, withNewFile } from "./text-edits.ts";

/** Takes an `OfferReference`. It is for clients that have no other way to refuse a stale edit. */
export const APPLY_FIX = "loopless.applyFix";

/** A pass cannot be interrupted, so a save is not made to wait for even one over more text. */
const MAX_FIX_ALL_CHARACTERS = 500_000;

/** Names one offer in one revision of a text. The client hands it back when it is chosen. */
interface OfferReference {
  uri: string;
  revision: number;
  /** Of the finding's head. Absent for fix-all. */
  offset?: number;
  title: string;
}

type Delivery = "on-resolve" | "by-command" | "in-action";

/**
 * Resolving comes first because VS Code ignores the version on a code action's edit, but does
 * resolve an action just before it applies it.
 */
export function deliveryFor(features: ClientFeatures): Delivery {
  if (features.actionLiterals && features.resolvesEdits) return "on-resolve";
  if (features.actionLiterals && features.versionedEdits) return "in-action";
  return features.appliesEdits ? "by-command" : "in-action";
}

/** Hands offers to the client, in the form that it can best keep from going stale. */
export class CodeActions {
  constructor(
    private readonly checker: DocumentChecker,
    private readonly features: ClientFeatures,
    private readonly reporter: Reporter,
    private readonly fixer: Fixer,
    private readonly fixChecks: FixChecks,
    private readonly moduleFixes: ModuleFixes,
    private readonly workspace: Workspace,
  ) {}

  async list(params: CodeActionParams): Promise<(CodeAction | Command)[]> {
    const { uri } = params.textDocument;
    const { only = [CodeActionKind.QuickFix] } = params.context;
    const wantsQuickFixes = covers(only, CodeActionKind.QuickFix);
    const wantsFixAll = covers(only, FIX_ALL_KIND) && this.#isShortEnoughToFixAll(uri);
    const document = wantsQuickFixes || wantsFixAll ? await this.checker.upToDate(uri) : undefined;
    if (!document) return [];
    const isInRange = ({ head }: Mark): boolean =>
      shareALine(toLspRange(document.content, head), params.range);
    const { revision } = document;
    const offers = [
      ...(wantsQuickFixes ? await this.#quickFixesIn(document, isInRange) : []),
      ...(wantsFixAll ? this.#fixAllIn(document) : []),
    ];
    if (document.revision !== revision) return [];
    const actions = await Promise.all(offers.map((offer) => this.#actionFor(document, offer)));
    return document.revision === revision ? actions.filter((action) => action !== undefined) : [];
  }

  async #quickFixesIn(document: OpenDocument, isWanted: (mark: Mark) => boolean): Promise<Offer[]> {
    // A request for any other line is answered without waiting for the compiler.
    if (document.analysis?.findings.some(isWanted)) await this.checker.withTypes(document.uri);
    // A change of configuration during that wait discards the verdict.
    if (!document.verdict) await this.checker.withTypes(document.uri);
    const { verdict } = document;
    if (verdict?.state !== "checked") return [];
    const text = document.content.getText();
    const findings = verdict.analysis?.findings.filter(isWanted) ?? [];
    await this.fixChecks.check(document, findings);
    const others = this.features.createsFiles
      ? await this.moduleFixes.offersFor(findings, text, verdict.options)
      : [];
    const configuring = configurationOffersFor(findings, verdict, document.uri, {
      isInFolder: this.workspace.folderOf(verdict.options.filename) !== undefined,
      features: this.features,
    });
    // A change of configuration may have discarded the document's verdict meanwhile.
    const fixingAll = findings.length > 0 ? this.#fixAllCommandFor(document.uri, verdict) : [];
    return [
      ...quickFixesFor(findings, text, verdict.options, [...others, ...fixingAll]),
      ...configuring,
      ...noticeOffersFor(verdict.notices?.filter(isWanted) ?? [], text),
    ];
  }

  /** Unlike the action for a save, the command has no limits, and says what is left. */
  #fixAllCommandFor(uri: string, { analysis }: Checked): Offer[] {
    const hasWork = analysis?.findings.some((finding) => isFixed(finding) && !finding.typeError);
    if (!this.features.appliesEdits || !hasWork) return [];
    const title = "Fix all in this file (safe rewrites only)";
    const command = { title, command: FIX_ALL, arguments: [{ uri }] };
    return [{ kind: CodeActionKind.QuickFix, title, command, edits: () => [] }];
  }

  #fixAllIn(document: OpenDocument): Offer[] {
    const { verdict, content } = document;
    return verdict?.state === "checked"
      ? fixAllFor(verdict.analysis, content.getText(), verdict.options, this.fixer)
      : [];
  }

  async resolve(action: CodeAction): Promise<CodeAction> {
    return action.edit || action.command
      ? action
      : { ...action, edit: await this.editFor(action.data) };
  }

  /** @throws ResponseError if the text has changed since the offer. */
  async editFor(reference: unknown): Promise<WorkspaceEdit> {
    const { uri, revision, offset, title } = isJsonObject(reference) ? reference : {};
    const document = await this.checker.upToDate(String(uri));
    const offers = !document
      ? []
      : offset === undefined
        ? this.#fixAllIn(document)
        : await this.#quickFixesIn(document, ({ head }) => head.start === offset);
    const offer = offers.find((one) => one.title === title);
    const edit =
      offer && document?.revision === revision ? await this.#print(document!, offer) : undefined;
    if (!document || document.revision !== revision || !offer) {
      const message = "The text has changed since this fix was offered.";
      throw new ResponseError(LSPErrorCodes.ContentModified, message);
    }
    if (offer.obstacle) throw new ResponseError(LSPErrorCodes.RequestFailed, offer.obstacle);
    if (edit) return edit;
    // An error in answer to fix-all would interrupt the save that asked for it.
    if (!offer.finding) return {};
    const message = `Loopless could not write the ${offer.finding.rule} fix. Its log has the cause.`;
    throw new ResponseError(LSPErrorCodes.RequestFailed, message);
  }

  #isShortEnoughToFixAll(uri: string): boolean {
    const document = this.checker.openDocumentAt(uri);
    if (!document || document.content.getText().length <= MAX_FIX_ALL_CHARACTERS) return true;
    const cause = 'it is too long to fix while a save waits; run the command "Fix All" instead';
    this.reporter.log(document.identity, `was not fixed: ${cause}`);
    return false;
  }

  async #actionFor(
    document: OpenDocument,
    offer: Offer,
  ): Promise<CodeAction | Command | undefined> {
    const { title, kind, finding, isPreferred, obstacle } = offer;
    const { uri, revision } = document;
    const reference: OfferReference = { uri, revision, offset: finding?.head.start, title };
    const diagnostics = finding && [toDiagnostic(document.content, finding)];
    const action: CodeAction = { title, kind, diagnostics, isPreferred };
    if (obstacle)
      return this.features.disablesActions
        ? { ...action, disabled: { reason: obstacle } }
        : undefined;
    if (offer.command)
      return this.features.actionLiterals ? { ...action, command: offer.command } : offer.command;
    switch (deliveryFor(this.features)) {
      case "on-resolve":
        return { ...action, data: reference };
      case "by-command": {
        const command = { title, command: APPLY_FIX, arguments: [reference] };
        return this.features.actionLiterals ? { ...action, command } : command;
      }
      case "in-action": {
        const edit = await this.#print(document, offer);
        return edit && { ...action, edit };
      }
    }
  }

  async #print(
    { identity, content }: OpenDocument,
    offer: Offer,
  ): Promise<WorkspaceEdit | undefined> {
    try {
      const edit = toWorkspaceEdit(content, await offer.edits(), this.features);
      return offer.creates ? withNewFile(edit, offer.creates) : edit;
    } catch (error) {
      if (offer.finding) this.reporter.ruleFailure(identity, offer.finding.rule, error);
      else this.reporter.log(identity, `was not fixed: ${describeError(error)}`);
      return undefined;
    }
  }
}

/** Kinds are hierarchical: `source` asks for `source.fixAll.loopless` too. */
function covers(wanted: readonly string[], kind: string): boolean {
  return wanted.some((one) => one === CodeActionKind.Empty || `${kind}.`.startsWith(`${one}.`));
}

/** Whole lines, so that the cursor may also be in the indentation or after the brace. */
function shareALine(a: Range, b: Range): boolean {
  return a.start.line <= b.end.line && b.start.line <= a.end.line;
}
