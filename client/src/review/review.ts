import path from "node:path";
import {
  commands,
  Disposable,
  EventEmitter,
  TreeItem,
  TreeItemCheckboxState,
  window,
  workspace,
} from "vscode";
import { FIX_WORKSPACE } from "../../../server/src/lsp/protocol.ts";
import { APPLY_REVIEW, DISCARD_REVIEW, SHOW_REVIEW, TOGGLE_REVIEW } from "../command-ids.ts";
import { runIfChosen } from "../messages.ts";
import { count, inert } from "../wording.ts";
import { apply, type Outcome } from "./apply.ts";
import { Diffs } from "./diffs.ts";
import { describe, type Proposal } from "./proposal.ts";

const VIEW = "loopless.review";
/** The `when` of the view and its commands. */
const IS_OPEN = "loopless.isReviewing";
const MAX_NAMED_FILES = 3;

/** A diff of every file, and beside it a list in which to choose among them. */
export class Review implements Disposable {
  #proposals: readonly Proposal[] = [];
  #settle: ((wasApplied: boolean) => void) | undefined;
  readonly #diffs = new Diffs();
  readonly #changed = new EventEmitter<void>();
  readonly #view = window.createTreeView<Proposal>(VIEW, {
    treeDataProvider: {
      onDidChangeTreeData: this.#changed.event,
      getChildren: (parent) => (parent ? [] : [...this.#proposals]),
      getTreeItem: (proposal) => this.#itemFor(proposal),
    },
  });
  readonly #subscriptions = Disposable.from(
    this.#diffs,
    this.#changed,
    this.#view,
    this.#view.onDidChangeCheckboxState(({ items }) => {
      for (const [proposal, state] of items)
        proposal.isChosen = state === TreeItemCheckboxState.Checked;
      this.#showCount();
    }),
    commands.registerCommand(APPLY_REVIEW, () => this.#apply()),
    commands.registerCommand(DISCARD_REVIEW, () => this.#discard()),
    commands.registerCommand(SHOW_REVIEW, () => this.#diffs.showAll(this.#proposals)),
    commands.registerCommand(TOGGLE_REVIEW, () => this.#toggleAll()),
  );

  /** It takes the place of any that is open. @returns Whether the user applied any. */
  async open(proposals: readonly Proposal[]): Promise<boolean> {
    await this.#discard();
    const settled = new Promise<boolean>((resolve) => (this.#settle = resolve));
    this.#proposals = proposals;
    this.#changed.fire();
    this.#showCount();
    await commands.executeCommand("setContext", IS_OPEN, true);
    await commands.executeCommand(`${VIEW}.focus`);
    await this.#diffs.showAll(proposals);
    return settled;
  }

  dispose(): void {
    this.#subscriptions.dispose();
  }

  get #chosen(): Proposal[] {
    return this.#proposals.filter(({ isChosen }) => isChosen);
  }

  #itemFor(proposal: Proposal): TreeItem {
    const { uri, fixed, isChosen } = proposal;
    const folder = path.posix.dirname(workspace.asRelativePath(uri));
    const item = new TreeItem(uri);
    item.description = count(fixed, "rewrite") + (folder === "." ? "" : ` · ${folder}`);
    item.checkboxState = isChosen ? TreeItemCheckboxState.Checked : TreeItemCheckboxState.Unchecked;
    item.command = this.#diffs.commandToShow(proposal);
    return item;
  }

  #showCount(): void {
    const chosen = this.#chosen;
    this.#view.message =
      chosen.length > 0
        ? `Apply makes ${describe(chosen)}. Untick a file to leave it out.`
        : "Tick the files to rewrite.";
  }

  #toggleAll(): void {
    const isChosen = this.#chosen.length < this.#proposals.length;
    for (const proposal of this.#proposals) proposal.isChosen = isChosen;
    this.#changed.fire();
    this.#showCount();
  }

  async #apply(): Promise<void> {
    const [chosen, settle] = [this.#chosen, this.#settle];
    if (!settle) return;
    if (chosen.length === 0) {
      void window.showInformationMessage("Loopless has nothing to apply: tick a file first.");
      return;
    }
    let wasApplied = false;
    try {
      // Closing comes first, so that a second click finds nothing to apply.
      await this.#close();
      const outcome = await apply(chosen);
      wasApplied = outcome.applied.length > 0;
      announce(outcome);
    } finally {
      settle(wasApplied);
    }
  }

  async #discard(): Promise<void> {
    const settle = this.#settle;
    if (!settle) return;
    await this.#close();
    settle(false);
  }

  async #close(): Promise<void> {
    this.#settle = undefined;
    this.#proposals = [];
    this.#changed.fire();
    await this.#diffs.close();
    await commands.executeCommand("setContext", IS_OPEN, false);
  }
}

function announce({ applied, stale, unsaved }: Outcome): void {
  const sentences = [
    applied.length > 0 ? `Loopless made ${describe(applied)}.` : "Loopless made no rewrite.",
    stale.length > 0 && `It left out ${namesOf(stale)}, which changed after the diff was made.`,
    unsaved.length > 0 && `Still to be saved: ${namesOf(unsaved)}.`,
  ];
  const message = inert(sentences.filter(Boolean).join(" "));
  if (stale.length > 0)
    void runIfChosen(window.showWarningMessage(message, "Review Again"), FIX_WORKSPACE);
  else if (unsaved.length > 0)
    void runIfChosen(
      window.showInformationMessage(message, "Save All"),
      "workbench.action.files.saveFiles",
    );
  else void window.showInformationMessage(message);
}

function namesOf(proposals: readonly Proposal[]): string {
  const names = proposals.slice(0, MAX_NAMED_FILES).map(({ uri }) => workspace.asRelativePath(uri));
  const others = proposals.length - names.length;
  return names.join(", ") + (others > 0 ? ` and ${count(others, "other")}` : "");
}
