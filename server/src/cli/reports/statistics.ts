import type { Format } from "../arguments.ts";
import { colorsFor, type Colors } from "../terminal.ts";
import { printFileError, type Output, type Report } from "./report.ts";
import { summarize } from "./summary.ts";

export interface RuleCount {
  ruleId: string;
  findings: number;
  safe: number;
  withCaveats: number;
}

/** Counts by rule, the commonest first, in place of the findings. */
export function createStatisticsReport(output: Output, format: Format): Report {
  const counts = new Map<string, RuleCount>();
  return {
    add(result) {
      printFileError(result);
      for (const { rule, fix } of result.findings) {
        const count = counts.get(rule) ?? { ruleId: rule, findings: 0, safe: 0, withCaveats: 0 };
        count.findings += 1;
        if (fix?.safety === "safe") count.safe += 1;
        if (fix?.safety === "caveats") count.withCaveats += 1;
        counts.set(rule, count);
      }
    },
    finish(totals) {
      const rows = [...counts.values()].sort(
        (a, b) => b.findings - a.findings || (a.ruleId < b.ruleId ? -1 : 1),
      );
      const colors = colorsFor(output);
      const lines =
        format === "json"
          ? [JSON.stringify(rows, undefined, 2)]
          : [...table(rows, colors), ...summarize(totals, colors)];
      output.write(`${lines.join("\n")}\n`);
    },
  };
}

function table(rows: readonly RuleCount[], colors: Colors): string[] {
  if (rows.length === 0) return [];
  const line = (findings: unknown, safe: unknown, withCaveats: unknown, rule: string): string =>
    `${`${findings}`.padStart(8)}${`${safe}`.padStart(7)}${`${withCaveats}`.padStart(14)}  ${rule}`;
  return [
    colors.dim(line("findings", "safe", "with caveats", "rule")),
    ...rows.map((row) => line(row.findings, row.safe, row.withCaveats, colors.cyan(row.ruleId))),
    "",
  ];
}
