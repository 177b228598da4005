import { existsSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import type * as Sarif from "sarif";
import { RULES, type Rule } from "../../engine/index.ts";
import type { Finding, Range } from "../../engine/types.ts";
import { nearest, pathBelow } from "../../project/files/directories.ts";
import { pageOf, toMarkdown } from "../../project/reporting/manual.ts";
import { LineIndex } from "../../project/files/positions.ts";
import type { PrintedFinding } from "../../project/linting/results.ts";
import { describeNotice } from "../../project/reporting/notices.ts";
import { VERSION } from "../../project/reporting/version.ts";
import { printable } from "../terminal.ts";
import { printFileError, type Output, type Report } from "./report.ts";

const LEVELS: Record<Finding["level"], Sarif.Result.level> = {
  hint: "note",
  info: "note",
  warn: "warning",
  error: "error",
};
const ROOT_ID = "%SRCROOT%";
const SCHEMA = "https://json.schemastore.org/sarif-2.1.0.json";

/** Code scanning places a result from the repository's root, wherever the command ran. */
const repositoryAround = nearest((directory) =>
  existsSync(path.join(directory, ".git")) ? directory : undefined,
);

/** SARIF 2.1.0. A file's own error is a notification, since it is no rule's result. */
export function createSarifReport(output: Output): Report {
  const results: Sarif.Result[] = [];
  const notifications: Sarif.Notification[] = [];
  const root = repositoryAround(process.cwd()) ?? process.cwd();
  return {
    add(result) {
      printFileError(result);
      const { text, findings, faults, error } = result;
      const artifactLocation = artifactOf(result.path, root);
      const lines = new LineIndex(text);
      const notify = (level: "warning" | "error", cause: string, offset?: number): void => {
        const region =
          offset === undefined ? undefined : regionOf({ start: offset, end: offset }, lines);
        const locations = [{ physicalLocation: { artifactLocation, region } }];
        notifications.push({ level, message: messageOf(cause), locations });
      };
      if (error) notify("error", error.message, error.offset);
      for (const { rule, message, offset } of faults) {
        notify("warning", `skipped a loop, as ${rule} failed: ${message}`, offset);
      }
      for (const notice of result.notices ?? [])
        notify("warning", describeNotice(notice), notice.start);
      for (const finding of findings) results.push(resultOf(finding, artifactLocation, lines));
    },
    finish({ errors }) {
      const run: Sarif.Run = {
        tool: { driver: { name: "Loopless", version: VERSION, rules: RULES.map(descriptorOf) } },
        originalUriBaseIds: { [ROOT_ID]: { uri: pathToFileURL(path.join(root, path.sep)).href } },
        columnKind: "utf16CodeUnits",
        newlineSequences: ["\r\n", "\n", "\r"],
        invocations: [
          { executionSuccessful: errors === 0, toolExecutionNotifications: notifications },
        ],
        results,
      };
      const log: Sarif.Log = { $schema: SCHEMA, version: "2.1.0", runs: [run] };
      output.write(`${printable(JSON.stringify(log))}\n`);
    },
  };
}

function descriptorOf(rule: Rule): Sarif.ReportingDescriptor {
  return {
    id: rule.id,
    shortDescription: { text: rule.summary },
    fullDescription: { text: rule.summary },
    help: { text: `Run "loopless explain ${rule.id}".`, markdown: toMarkdown(pageOf(rule)) },
    defaultConfiguration: { level: LEVELS[rule.level] },
  };
}

function resultOf(
  { rule, level, message, head, caveats, fix }: PrintedFinding,
  artifactLocation: Sarif.ArtifactLocation,
  lines: LineIndex,
): Sarif.Result {
  const differences = caveats.map((caveat) => caveat.message).join("; ");
  const replacements = fix?.edits.map((edit) => ({
    deletedRegion: regionOf(edit, lines),
    insertedContent: { text: edit.text },
  }));
  return {
    ruleId: rule,
    ruleIndex: RULES.findIndex(({ id }) => id === rule),
    level: LEVELS[level],
    message: messageOf(fix?.safety === "caveats" ? `${message} But ${differences}.` : message),
    locations: [{ physicalLocation: { artifactLocation, region: regionOf(head, lines) } }],
    fixes: fix &&
      replacements && [
        {
          description: messageOf(fix.title),
          artifactChanges: [{ artifactLocation, replacements }],
        },
      ],
    properties: {
      level,
      safety: fix?.safety,
      caveats: caveats.map(({ id, message }) => ({ id, message })),
    },
  };
}

/** SARIF reads `{0}` as a placeholder and `[a](b)` as a link, and code can hold both. */
function messageOf(text: string): Sarif.Message {
  const unlinked = text.includes("](") ? text.replace(/[\\[\]]/g, "\\$&") : text;
  return { text: unlinked.replace(/[{}]/g, "$&$&") };
}

function artifactOf(file: string, root: string): Sarif.ArtifactLocation {
  const relative = pathBelow(root, file);
  if (relative === undefined) return { uri: pathToFileURL(file).href };
  return { uri: relative.split("/").map(encodeURIComponent).join("/"), uriBaseId: ROOT_ID };
}

function regionOf(range: Range, lines: LineIndex): Sarif.Region {
  const start = lines.positionAt(range.start);
  const end = lines.positionAt(range.end);
  return {
    startLine: start.line,
    startColumn: start.column,
    endLine: end.line,
    endColumn: end.column,
  };
}
