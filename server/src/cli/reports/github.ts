import path from "node:path";
import type { Caveat } from "../../engine/index.ts";
import { isAssumption } from "../../engine/titles.ts";
import type { Finding } from "../../engine/types.ts";
import { LineIndex } from "../../project/files/positions.ts";
import type { PrintedFinding } from "../../project/linting/results.ts";
import { describeNotice } from "../../project/reporting/notices.ts";
import { signed } from "../../project/reporting/preview.ts";
import { colorsFor, printable } from "../terminal.ts";
import { excerpt } from "./excerpt.ts";
import type { Output, Report } from "./report.ts";
import { summarize } from "./summary.ts";

const COMMANDS: Record<Finding["level"], string> = {
  hint: "notice",
  info: "notice",
  warn: "warning",
  error: "error",
};

/** Workflow commands, which GitHub Actions shows as annotations. */
export function createGithubReport(output: Output): Report {
  // Annotations are placed from the checkout's root, wherever the step runs.
  const root = process.env.GITHUB_WORKSPACE || process.cwd();
  return {
    add({ path: absolute, text, findings, notices = [], error }) {
      const file = path.relative(root, absolute).replaceAll(path.sep, "/");
      const lines = new LineIndex(text);
      if (error) {
        const { line, column } = lines.positionAt(error.offset ?? 0);
        const properties = { file, line, col: column, title: "Loopless" };
        output.write(annotation("error", properties, [`${file}: ${error.message}`]));
      }
      for (const notice of notices) {
        const { line, column } = lines.positionAt(notice.start);
        output.write(
          annotation("warning", { file, line, col: column, title: "Loopless" }, [
            describeNotice(notice),
          ]),
        );
      }
      for (const finding of findings) {
        const start = lines.positionAt(finding.head.start);
        const end = lines.positionAt(finding.head.end);
        const properties = {
          file,
          line: start.line,
          endLine: end.line,
          // GitHub takes columns only within one line.
          ...(start.line === end.line && { col: start.column, endColumn: end.column }),
          title: `Loopless (${finding.rule})`,
        };
        // The log shows the message alone, so it names the place too.
        const heading = `${file}:${start.line}:${start.column}: ${finding.message}`;
        output.write(
          annotation(COMMANDS[finding.level], properties, [heading, ...details(finding)]),
        );
      }
    },
    finish(totals) {
      output.write(`${summarize(totals, colorsFor(output)).join("\n")}\n`);
    },
  };
}

function details({ fix, caveats }: PrintedFinding): string[] {
  const label = fix?.safety === "safe" ? "accepted" : "caveat";
  const describe = ({ id, message }: Caveat): string => `${message} (${id})`;
  const assumed = caveats.filter(isAssumption);
  return [
    ...excerpt(fix?.preview.filter(({ kind }) => kind !== "removed") ?? []).map(signed),
    ...(fix?.adds ? [`also: it ${fix.adds}`] : []),
    ...caveats
      .filter((caveat) => !isAssumption(caveat))
      .map((caveat) => `${label}: ${describe(caveat)}`),
    ...(assumed.length > 0 ? [`assumed: ${assumed.map(describe).join("; ")}`] : []),
  ];
}

function annotation(
  command: string,
  properties: Record<string, string | number>,
  lines: string[],
): string {
  const escape = (text: string, special: RegExp): string =>
    printable(text.replace(special, (character) => encodeURIComponent(character)));
  const listed = Object.entries(properties).map(
    ([name, value]) => `${name}=${escape(String(value), /[%\r\n:,]/g)}`,
  );
  const message = escape(lines.map(printable).join("\n"), /[%\n]/g);
  return `::${command} ${listed.join(",")}::${message}\n`;
}
