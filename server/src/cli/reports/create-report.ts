import type { FixPart, LintRequest } from "../../project/linting/lint-file.ts";
import type { LintCommand } from "../arguments.ts";
import type { Output, Report } from "./report.ts";

export function partsOmittedBy({ format, diff, statistics }: LintCommand): FixPart[] {
  if (diff || statistics || format === "concise") return ["preview", "edits"];
  return format === "json" || format === "sarif" ? ["preview"] : ["edits"];
}

/** Only a summary speaks of hints. Counting them all would slow a large run, unless it is for a few rules. */
export function hintsToCount(
  { format, diff, overrides }: LintCommand,
  isLittleWork: boolean,
): LintRequest["hiddenHints"] {
  if (diff || format === "json" || format === "sarif" || overrides?.minimumLevel !== "info")
    return undefined;
  return isLittleWork || overrides.only ? "exactly" : "roughly";
}

/** Only the report that is asked for is loaded. */
export async function createReport(
  { format, diff, statistics }: LintCommand,
  output: Output,
): Promise<Report> {
  if (diff) return (await import("./diff.ts")).createDiffReport(output);
  if (statistics) return (await import("./statistics.ts")).createStatisticsReport(output, format);
  switch (format) {
    case "text":
      return (await import("./text.ts")).createTextReport(output);
    case "concise":
      return (await import("./concise.ts")).createConciseReport(output);
    case "json":
      return (await import("./json.ts")).createJsonReport(output);
    case "sarif":
      return (await import("./sarif.ts")).createSarifReport(output);
    case "github":
      return (await import("./github.ts")).createGithubReport(output);
  }
}
