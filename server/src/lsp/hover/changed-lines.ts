import type { PreviewLine } from "../../engine/types.ts";
import { shortened, signed } from "../../project/reporting/preview.ts";

/** New code is worth scrolling for, but the body of a loop can run to pages. */
const MAX_ADDED = 12;

/** The lines of a diff, for a glance. The old ones are in the editor, so they are the first to go. */
export function changedLines(preview: readonly PreviewLine[], room: number): string[] {
  const lines = shortened(withoutContext(preview), Infinity);
  if (lines.length <= room) return lines.map(signed);
  const removed = lines.filter(({ kind }) => kind === "removed").map(signed);
  const rest = withoutContext(lines.filter(({ kind }) => kind !== "removed"));
  const added = rest.map((line) => signed(line.kind === "gap" ? { ...line, text: "…" } : line));
  if (added.length >= room) return atMost(MAX_ADDED, added);
  return [...atMost(removed.length + added.length <= room ? room : 1, removed), ...added];
}

/** Unchanged lines go, and leave one gap where they lay between changes. */
function withoutContext(lines: readonly PreviewLine[]): PreviewLine[] {
  const isChange = (line?: PreviewLine): boolean =>
    line?.kind === "added" || line?.kind === "removed";
  const added = lines.flatMap(({ kind, text }) => (kind === "added" ? text : [])).join("");
  // A call that an unchanged line closes would look cut off.
  const isOpen = added.split("(").length > added.split(")").length;
  const last = isOpen ? lines.length : lines.findLastIndex(isChange);
  return lines.flatMap((line, index): PreviewLine[] => {
    if (isChange(line)) return [line];
    return index < last && isChange(lines[index - 1]) ? [{ kind: "gap", text: "" }] : [];
  });
}

function atMost(room: number, lines: string[]): string[] {
  const omitted = lines.length - room;
  if (omitted <= 0) return lines;
  const note = `… ${omitted} more line${omitted === 1 ? "" : "s"}`;
  return [...lines.slice(0, room - 1), `${lines[room - 1]}  ${note}`];
}
