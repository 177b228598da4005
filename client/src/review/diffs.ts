import { commands, Disposable, TabInputTextDiff, Uri, window, workspace } from "vscode";
import type { Command, Tab } from "vscode";
import type { Proposal } from "./proposal.ts";

const SCHEME = "loopless-review";
const TITLE = "Loopless: Safe Rewrites";
/** The `when` of the buttons above a diff. */
const IS_IN_FRONT = "loopless.isReviewInFront";

/** Shows proposals in VS Code's diff editors. Both sides are read-only copies. */
export class Diffs implements Disposable {
  readonly #texts = new Map<string, string>();
  readonly #sides = new Map<Proposal, [before: Uri, after: Uri]>();
  /** VS Code keeps the text of a URI that it has shown, so none is used twice. */
  #serial = 0;
  readonly #subscriptions = Disposable.from(
    workspace.registerTextDocumentContentProvider(SCHEME, {
      provideTextDocumentContent: ({ query }) => this.#texts.get(query) ?? "",
    }),
    window.tabGroups.onDidChangeTabs(noteActiveTab),
    window.tabGroups.onDidChangeTabGroups(noteActiveTab),
  );

  async showAll(proposals: readonly Proposal[]): Promise<void> {
    await window.tabGroups.close(ownTabs());
    const resources = proposals.map((proposal) => [proposal.uri, ...this.#sidesOf(proposal)]);
    await commands.executeCommand("vscode.changes", TITLE, resources);
  }

  commandToShow(proposal: Proposal): Command {
    const title = `${workspace.asRelativePath(proposal.uri)} (safe rewrites)`;
    return {
      title: "Show Diff",
      command: "vscode.diff",
      arguments: [...this.#sidesOf(proposal), title],
    };
  }

  async close(): Promise<void> {
    this.#texts.clear();
    this.#sides.clear();
    await window.tabGroups.close(ownTabs());
  }

  dispose(): void {
    this.#subscriptions.dispose();
  }

  #sidesOf(proposal: Proposal): [before: Uri, after: Uri] {
    const copyOf = (text: string): Uri => {
      const query = String(++this.#serial);
      this.#texts.set(query, text);
      return Uri.from({ scheme: SCHEME, path: workspace.asRelativePath(proposal.uri), query });
    };
    const sides = this.#sides.get(proposal) ?? [copyOf(proposal.before), copyOf(proposal.after)];
    this.#sides.set(proposal, sides);
    return sides;
  }
}

/** The API has no type for a tab with many diffs. */
function isOwn({ input, label }: Tab): boolean {
  return input instanceof TabInputTextDiff
    ? input.modified.scheme === SCHEME
    : label.startsWith(TITLE);
}

function ownTabs(): Tab[] {
  return window.tabGroups.all.flatMap(({ tabs }) => tabs).filter(isOwn);
}

function noteActiveTab(): void {
  const { activeTab } = window.tabGroups.activeTabGroup;
  // As a preview, the diff of all files would give way to the first file that is opened.
  if (activeTab?.isPreview && activeTab.label.startsWith(TITLE))
    void commands.executeCommand("workbench.action.keepEditor");
  void commands.executeCommand("setContext", IS_IN_FRONT, Boolean(activeTab && isOwn(activeTab)));
}
