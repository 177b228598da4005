import { CodeActionKind } from "vscode-languageserver";
import { parseFile } from "../../engine/syntax/parse.ts";
import { SourceFile } from "../../engine/syntax/source-file.ts";
import type { Edit, Finding, Options } from "../../engine/types.ts";
import { LONG_TEXT } from "../analysis/long-texts.ts";
import { NAME } from "../protocol.ts";
import { applySafeFixes } from "../analysis/safe-fixes.ts";
import { suppressForFile, suppressForLine } from "./suppression-edits.ts";
import { editsBetween } from "./text-edits.ts";

export const FIX_ALL_KIND = `${CodeActionKind.SourceFixAll}.${NAME}`;

/** A save waits for the fix-all action, which gives up after this long. */
const FIX_ALL_BUDGET_MS = 1000;

/** Something that can be done to a text. Its edits are worked out only when they are asked for. */
export interface Offer {
  title: string;
  kind: CodeActionKind;
  finding?: Finding;
  isPreferred?: boolean;
  edits(): Edit[];
}

/** The rewrites and repairs, and after them the ways to silence each finding. */
export function quickFixesFor(findings: Finding[], text: string, options: Options): Offer[] {
  const kind = CodeActionKind.QuickFix;
  let parsed: SourceFile | undefined;
  const file = (): SourceFile => (parsed ??= parse(text, options));

  const rewrites = findings.flatMap((finding): Offer[] => {
    const { fix } = finding;
    if (!fix) return [];
    const isPreferred = fix.safety === "safe";
    return [{ kind, finding, title: fix.title, isPreferred, edits: () => fix.edits() }];
  });
  // Placing a comment takes the syntax tree, which a long text does not have in this process.
  if (text.length > LONG_TEXT) return rewrites;
  const suppressions = findings.flatMap((finding): Offer[] => {
    const { rule, head } = finding;
    const forLine = (): Edit[] => suppressForLine(file(), rule, head);
    const forFile = (): Edit[] => suppressForFile(file(), rule);
    const line = { kind, finding, title: `Suppress ${rule} for this line`, edits: forLine };
    const whole = { kind, finding, title: `Suppress ${rule} for this file`, edits: forFile };
    return findings.find((other) => other.rule === rule) === finding ? [line, whole] : [line];
  });
  return [...rewrites, ...suppressions];
}

export function fixAllFor(findings: Finding[], text: string, options: Options): Offer[] {
  if (!findings.some(({ fix, level }) => fix?.safety === "safe" && level !== "hint")) return [];
  const edits = (): Edit[] => {
    const deadline = performance.now() + FIX_ALL_BUDGET_MS;
    const isOverdue = (): boolean => performance.now() > deadline;
    return editsBetween(text, applySafeFixes(text, options, isOverdue).text);
  };
  return [{ kind: FIX_ALL_KIND, title: "Apply all safe Loopless rewrites", edits }];
}

function parse(text: string, { filename, parser }: Options): SourceFile {
  const file = parseFile(text, filename, parser);
  if (file instanceof SourceFile) return file;
  throw new Error(`it cannot be parsed: ${file.message}`);
}
