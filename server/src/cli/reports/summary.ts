import { displayPath, plural, printable, type Colors } from "../terminal.ts";
import type { Totals } from "../totals.ts";

/** The closing lines: what was found, and how much of it each flag would rewrite. */
export function summarize(totals: Totals, colors: Colors): string[] {
  const { fixed, findings, errors, safeFixes, fixesWithCaveats } = totals;
  const inFiles = (count: number, files: number): string =>
    `${plural(count, "finding")} in ${plural(files, "file")}`;
  const outcome = findings > 0 ? inFiles(findings, totals.filesWithFindings) : "no findings";
  const lines: string[] = [];
  if (fixed > 0) lines.push(colors.green(`Fixed ${inFiles(fixed, totals.filesFixed)}.`));
  for (const file of totals.created)
    lines.push(`Created ${printable(displayPath(file))}, which holds the helpers.`);
  lines.push(...describeCopies(totals));
  lines.push(
    colors.bold(
      `Checked ${plural(totals.filesChecked, "file")}: ${outcome}${fixed > 0 ? " left" : ""}` +
        `${errors > 0 ? `, ${plural(errors, "error")}` : ""}.`,
    ),
  );
  const offers = [
    safeFixes > 0 && `--fix rewrites ${safeFixes}`,
    fixesWithCaveats > 0 && `--fix --unsafe-fixes rewrites ${safeFixes + fixesWithCaveats}`,
  ].filter(Boolean);
  if (offers.length > 0) lines.push(`${offers.join("; ")}.`);
  const { hiddenHints: hints, hasCountedHints } = totals;
  const [subject, object] = !hasCountedHints
    ? ["Hints are", "them"]
    : hints === 1
      ? ["1 hint is", "it"]
      : [`${hints} hints are`, "them"];
  if (hints > 0) lines.push(colors.dim(`${subject} hidden: --level hint shows ${object}.`));
  return lines;
}

export function describeCopies({ pasted }: Totals): string[] {
  const copies = [...pasted]
    .filter(([, count]) => count > 1)
    .map(([name, count]) => `${name} into ${count} files`);
  if (copies.length === 0) return [];
  return [
    `Pasted ${copies.join(", ")}. To keep one copy, run "loopless init", or set "helpers": "module".`,
  ];
}
