import { pathToFileURL } from "node:url";
import { diffLines } from "diff";
import type { TextEdit, WorkspaceEdit } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { Edit } from "../../engine/types.ts";
import type { NewModule } from "../../project/neighbours/neighbours.ts";
import type { ClientFeatures } from "../client/features.ts";
import { toLspRange } from "../documents/diagnostics.ts";

/** A diff takes time in the square of the lines that differ. Past this many, one edit has them all. */
const MAX_DIFFERING_LINES = 1000;

/** Replaces only the lines that differ, so that cursors, folds and breakpoints elsewhere stay. */
export function editsBetween(before: string, after: string): Edit[] {
  const parts = diffLines(before, after, { maxEditLength: MAX_DIFFERING_LINES });
  if (!parts) return [oneEditBetween(before, after)];
  const edits: Edit[] = [];
  let offset = 0;
  for (const { added, removed, value } of parts) {
    const end = added ? offset : offset + value.length;
    if (added || removed) {
      const touching = edits.at(-1)?.end === offset ? edits.pop() : undefined;
      const text = (touching?.text ?? "") + (added ? value : "");
      edits.push({ start: touching?.start ?? offset, end, text });
    }
    offset = end;
  }
  return edits;
}

/** From the first line that differs to the last. */
export function oneEditBetween(before: string, after: string): Edit {
  const [old, next] = [before.split(/(?<=\n)/), after.split(/(?<=\n)/)];
  const shortest = Math.min(old.length, next.length);
  let leading = 0;
  while (leading < shortest && old[leading] === next[leading]) leading++;
  let trailing = 0;
  while (leading + trailing < shortest && old.at(-1 - trailing) === next.at(-1 - trailing)) {
    trailing++;
  }
  return {
    start: old.slice(0, leading).join("").length,
    end: old.slice(0, old.length - trailing).join("").length,
    text: next.slice(leading, next.length - trailing).join(""),
  };
}

export function toTextEdit(content: TextDocument, edit: Edit): TextEdit {
  return { range: toLspRange(content, edit), newText: edit.text };
}

/** One workspace edit is one undo step, however many places it touches. */
export function toWorkspaceEdit(
  content: TextDocument,
  changes: readonly Edit[],
  features: ClientFeatures,
): WorkspaceEdit {
  const { uri, version } = content;
  const edits = changes.map((change) => toTextEdit(content, change));
  return features.versionedEdits
    ? { documentChanges: [{ textDocument: { uri, version }, edits }] }
    : { changes: { [uri]: edits } };
}

export function withNewFile(
  { documentChanges = [] }: WorkspaceEdit,
  { path, source }: NewModule,
): WorkspaceEdit {
  const uri = pathToFileURL(path).href;
  const start = { line: 0, character: 0 };
  const filling = {
    textDocument: { uri, version: null },
    edits: [{ range: { start, end: start }, newText: source }],
  };
  return { documentChanges: [{ kind: "create", uri }, filling, ...documentChanges] };
}
