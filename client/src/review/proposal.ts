import type { TextEdit, Uri } from "vscode";
import type { FixedText } from "../../../server/src/lsp/protocol.ts";
import { count } from "../wording.ts";

/** The safe rewrites of one file. They go together, since they may share an import or a helper. */
export interface Proposal extends FixedText {
  uri: Uri;
  edits: TextEdit[];
  isChosen: boolean;
}

/** "3 safe rewrites in 2 files" */
export function describe(proposals: readonly Proposal[]): string {
  const rewrites = proposals.reduce((sum, { fixed }) => sum + fixed, 0);
  return `${count(rewrites, "safe rewrite")} in ${count(proposals.length, "file")}`;
}
