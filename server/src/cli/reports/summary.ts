import { plural, type Colors } from "../terminal.ts";
import type { Totals } from "../totals.ts";

/** The closing lines: what was found, and how much of it each flag would rewrite. */
export function summarize(totals: Totals, colors: Colors): string[] {
  const { fixed, findings, errors, safeFixes, fixesWithCaveats } = totals;
  const inFiles = (count: number, files: number): string =>
    `${plural(count, "finding")} in ${plural(files, "file")}`;
  const outcome = findings > 0 ? inFiles(findings, totals.filesWithFindings) : "no findings";
  const lines: string[] = [];
  if (fixed > 0) lines.push(colors.green(`Fixed ${inFiles(fixed, totals.filesFixed)}.`));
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
  return lines;
}
