import { CAVEAT_IDS, type CaveatId } from "../../engine/index.ts";
import type { Format } from "../arguments.ts";
import { colorsFor, type Colors } from "../terminal.ts";
import { printFileError, type Output, type Report } from "./report.ts";
import { summarize } from "./summary.ts";

export interface RuleCount {
  ruleId: string;
  findings: number;
  safe: number;
  withCaveats: number;
  /** How many of its fixes each caveat holds back. */
  caveats: Partial<Record<CaveatId, number>>;
}

/** Counts by rule, the commonest first, in place of the findings. */
export function createStatisticsReport(output: Output, format: Format): Report {
  const counts = new Map<string, RuleCount>();
  const heldBack: CaveatId[][] = [];
  return {
    add(result) {
      printFileError(result);
      for (const { rule, fix } of result.findings) {
        const count = counts.get(rule) ?? {
          ruleId: rule,
          findings: 0,
          safe: 0,
          withCaveats: 0,
          caveats: {},
        };
        count.findings += 1;
        if (fix?.safety === "safe") count.safe += 1;
        if (fix?.safety === "caveats") count.withCaveats += 1;
        for (const id of fix?.unaccepted ?? []) count.caveats[id] = (count.caveats[id] ?? 0) + 1;
        if (fix?.unaccepted) heldBack.push(fix.unaccepted);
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
          : [
              ...table(rows, colors),
              ...caveatTable(heldBack, colors),
              ...summarize(totals, colors),
              ...bestToAccept(heldBack),
            ];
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

const freedBy = (accepted: CaveatId[], heldBack: CaveatId[][]): number =>
  heldBack.filter((ids) => ids.every((id) => accepted.includes(id))).length;

function caveatTable(heldBack: CaveatId[][], colors: Colors): string[] {
  const rows = CAVEAT_IDS.map((id) => ({
    id,
    fixes: heldBack.filter((ids) => ids.includes(id)).length,
  }))
    .filter(({ fixes }) => fixes > 0)
    .sort((a, b) => b.fixes - a.fixes);
  if (rows.length === 0) return [];
  const line = (fixes: unknown, alone: unknown, caveat: string): string =>
    `${`${fixes}`.padStart(8)}${`${alone}`.padStart(21)}  ${caveat}`;
  return [
    colors.dim(line("fixes", "with no other caveat", "caveat")),
    ...rows.map(({ id, fixes }) => line(fixes, freedBy([id], heldBack), colors.yellow(id))),
    "",
  ];
}

/** The caveats that free the most fixes for each one accepted. */
function bestToAccept(heldBack: CaveatId[][]): string[] {
  const [best] = [...new Map(heldBack.map((ids) => [ids.join(), ids])).values()]
    .map((ids) => ({ ids, freed: freedBy(ids, heldBack) }))
    .sort((a, b) => b.freed / b.ids.length - a.freed / a.ids.length || a.ids.length - b.ids.length);
  return best ? [`--fix --accept ${best.ids.join()} rewrites ${best.freed} more than --fix.`] : [];
}
