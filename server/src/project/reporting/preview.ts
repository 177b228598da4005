/** A fix's preview, as every front end shows it. */
import type { PreviewLine } from "../../engine/index.ts";

const SIGNS: Record<PreviewLine["kind"], string> = {
  removed: "-",
  added: "+",
  kept: " ",
  gap: " ",
};

export const signed = ({ kind, text }: PreviewLine): string => `${SIGNS[kind]} ${text}`.trimEnd();

/** From column 0, with spaces for tabs, and with the middle of any run longer than `longest` left out. */
export function shortened(preview: readonly PreviewLine[], longest: number): PreviewLine[] {
  const rows = preview.map((line) => ({
    ...line,
    text: line.text.replaceAll("\t", "  ").trimEnd(),
  }));
  const margin = rows.reduce(
    (least, { text }) => (text === "" ? least : Math.min(least, text.search(/\S/))),
    Infinity,
  );
  const runs: PreviewLine[][] = [];
  for (const row of rows) {
    if (runs.at(-1)?.[0]!.kind !== row.kind) runs.push([]);
    runs.at(-1)!.push({ ...row, text: row.kind === "gap" ? "…" : row.text.slice(margin) });
  }
  return runs.flatMap((run): PreviewLine[] => {
    const omitted = run.length - longest;
    if (omitted < 2) return run;
    const atEnd = Math.ceil(longest / 5);
    return [
      ...run.slice(0, longest - atEnd),
      { kind: "gap", text: `… ${omitted} more lines` },
      ...run.slice(-atEnd),
    ];
  });
}
