import { LineIndex } from "../../project/files/positions.ts";
import { colorsFor, printable } from "../terminal.ts";
import { locate, printFileError, type Output, type Report } from "./report.ts";
import { summarize } from "./summary.ts";

/** One line for each finding and no other, as editors and problem matchers read it. */
export function createConciseReport(output: Output): Report {
  return {
    add(result) {
      printFileError(result);
      if (result.findings.length === 0) return;
      const lines = new LineIndex(result.text);
      const rows = result.findings.map(({ head, level, rule, message }) =>
        printable(`${locate(result, head.start, lines)}: ${level} ${rule}: ${message}`),
      );
      output.write(`${rows.join("\n")}\n`);
    },
    finish(totals) {
      process.stderr.write(`${summarize(totals, colorsFor(process.stderr)).join("\n")}\n`);
    },
  };
}
