import { workspace, WorkspaceEdit, type TextDocument } from "vscode";
import type { Proposal } from "./proposal.ts";

export interface Outcome {
  applied: Proposal[];
  /** Changed or deleted since the diff was made, and so left alone. */
  stale: Proposal[];
  /** Edited, but they had unsaved changes, or could not be saved. */
  unsaved: Proposal[];
}

/** One undo step. @throws Error if VS Code refuses, and nothing has changed then. */
export async function apply(proposals: readonly Proposal[]): Promise<Outcome> {
  const documents = await Promise.all(proposals.map(documentOf));
  // Nothing is awaited between comparing and editing, and VS Code checks each document's version.
  const current = proposals.flatMap((proposal, index) => {
    const document = documents[index];
    const isSame =
      document && withOneLineEnd(document.getText()) === withOneLineEnd(proposal.before);
    return isSame ? [{ proposal, document, wasDirty: document.isDirty }] : [];
  });
  const edit = new WorkspaceEdit();
  for (const { proposal } of current) edit.set(proposal.uri, proposal.edits);
  if (current.length > 0 && !(await workspace.applyEdit(edit)))
    throw new Error("VS Code refused the edit, as a file is read-only or has just changed");

  // What the user has typed is theirs to save.
  const saved = await Promise.all(
    current.map(
      ({ document, wasDirty }) => !wasDirty && document.save().then(Boolean, () => false),
    ),
  );
  const applied = current.map(({ proposal }) => proposal);
  return {
    applied,
    stale: proposals.filter((proposal) => !applied.includes(proposal)),
    unsaved: applied.filter((_, index) => !saved[index]),
  };
}

async function documentOf({ uri, before }: Proposal): Promise<TextDocument | undefined> {
  try {
    const document = await workspace.openTextDocument(uri);
    if (document.isDirty) return document;
    // VS Code may not have heard yet of a change on disk. Other encodings are left to its own check on saving.
    const bytes = await workspace.fs.readFile(uri);
    const saved = new TextDecoder().decode(bytes);
    return saved.includes("\ufffd") || withOneLineEnd(saved) === withOneLineEnd(before)
      ? document
      : undefined;
  } catch {
    return undefined;
  }
}

/** VS Code evens out mixed line ends, which moves no line or column. */
const withOneLineEnd = (text: string): string => text.replace(/\r\n?/g, "\n");
