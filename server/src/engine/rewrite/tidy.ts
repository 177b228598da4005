/** Formats what edits write, and changes no line that the formatter would not have to. */
import { statementList } from "../syntax/ast.ts";
import { firstEndingAfter } from "../syntax/ranges.ts";
import { SourceFile } from "../syntax/source-file.ts";
import { rangeOf, startOf } from "../syntax/statement-edges.ts";
import type { Edit, Range } from "../types.ts";
import { linesOf, sortEdits, textAfter } from "./edits.ts";
import { formatExpression, formatStatements, type Formatting } from "./format.ts";
import { strandedDirective } from "./kept-directives.ts";
import { stillParses } from "./reparse.ts";
import { mendSeams } from "./seams.ts";
import { styleOf } from "./style.ts";

/** Whole statements, and the edits in them. */
interface Unit extends Range {
  edits: Edit[];
}

const LONGEST_UNIT = 30_000;

/** @param edits Sorted, and not overlapping. */
export function tidy(formatting: Formatting, edits: readonly Edit[]): Edit[] {
  const { file, options } = formatting;
  if (!options.formatter) return [...edits];
  return unitsOf(file, edits).flatMap((unit) => {
    const formatted =
      asWhole(formatting, unit) ?? unit.edits.map((edit) => alone(formatting, edit));
    const isChanged = formatted.some((edit, at) => edit !== unit.edits[at]);
    // Line breaks decide what a directive covers.
    const isSound =
      isChanged &&
      !strandedDirective(file, formatted) &&
      stillParses(file, options, mendSeams(file, formatted));
    return isSound ? formatted : unit.edits;
  });
}

function unitsOf(file: SourceFile, edits: readonly Edit[]): Unit[] {
  const own = edits.map((edit): Unit => ({ ...statementsAround(file, edit), edits: [edit] }));
  const units: Unit[] = [];
  for (const unit of own.sort((a, b) => a.start - b.start)) {
    const last = units.at(-1);
    if (!last || last.end <= unit.start) units.push(unit);
    else
      Object.assign(last, {
        end: Math.max(last.end, unit.end),
        edits: sortEdits([...last.edits, ...unit.edits]),
      });
  }
  return units;
}

function statementsAround(file: SourceFile, edit: Edit): Range {
  const inner = file.nodeAt(edit.start);
  const holder = [inner, ...file.ancestors(inner)].find(
    (node) =>
      node === file.program ||
      (statementList(node) &&
        node.start < edit.start &&
        edit.end <= node.end - Number(node.type !== "SwitchCase")),
  )!;
  const list = statementList(holder)!;
  const touched = list
    .slice(firstEndingAfter(list, edit.start), firstEndingAfter(list, edit.end - 1) + 1)
    .filter((node) => startOf(node) < edit.end && edit.start < rangeOf(file, node).end);
  const start = Math.min(edit.start, ...touched.map(startOf));
  // The `;` that guards a line is a part of the statement before.
  const isGuarded = file.text.slice(file.lineStart(start), start).trim() === ";";
  return {
    start: isGuarded ? file.text.lastIndexOf(";", start - 1) : start,
    end: Math.max(edit.end, ...touched.map((node) => rangeOf(file, node).end)),
  };
}

/** Statements that the formatter accepted are formatted again, and so are those of which no line stays. */
function asWhole(formatting: Formatting, unit: Unit): Edit[] | undefined {
  const { file } = formatting;
  const [before, after] = [file.textOf(unit), textAfter(file, unit, unit.edits)];
  if (after.trim() === "") return unit.edits;
  const start = unit.start + Math.max(0, before.search(/\S/));
  const margin = file.indentationAt(start);
  const startsLine = file.text.slice(file.lineStart(start), start).trim() === "";
  if (!startsLine || before.length > LONGEST_UNIT) return undefined;
  const isAllNew = (): boolean => {
    const lines = unit.edits.map((edit) => ({
      start: file.lineStart(edit.start),
      end: file.lineEnd(edit.end),
    }));
    const leavesNone =
      lines.every(({ start }, at) => start <= (at === 0 ? unit.start : lines[at - 1]!.end + 2)) &&
      lines.at(-1)!.end >= unit.end;
    return leavesNone && hasLongLine(file, unit.edits);
  };
  const wasClean = (): boolean =>
    before.trim() === "" || formatStatements(formatting, before.trim(), margin) === before.trim();
  if (!isAllNew() && !wasClean()) return undefined;
  const formatted = formatStatements(formatting, after.trim(), margin);
  if (formatted === undefined || formatted === after.trim()) return unit.edits;
  return [
    differingLines(
      unit.start,
      before,
      after.replace(after.trim(), () => formatted),
    ),
  ];
}

function differingLines(offset: number, before: string, after: string): Edit {
  const [old, now] = [before.split(/(?<=\n)/), after.split(/(?<=\n)/)];
  let start = offset;
  while (old.length > 1 && now.length > 1 && old[0] === now[0]) {
    start += old.shift()!.length;
    now.shift();
  }
  while (old.length > 1 && now.length > 1 && old.at(-1) === now.at(-1)) {
    old.pop();
    now.pop();
  }
  return { start, end: start + old.join("").length, text: now.join("") };
}

/** Among code that is laid out by hand, only new code that does not fit is broken. */
function alone(formatting: Formatting, edit: Edit): Edit {
  const { file } = formatting;
  if (!hasLongLine(file, [edit])) return edit;
  const margin = file.indentationAt(edit.start);
  const code = edit.text.trim();
  const inner = file.nodeAt(edit.start);
  const replaced = [inner, ...file.ancestors(inner)].findLast(
    ({ start, end }) => start === edit.start && end === edit.end,
  );
  const formatted = /^for \(.*\)$/s.test(code)
    ? formatStatements(formatting, `${code} {}`, margin)?.replace(/\s*\{\s*\}$/, "")
    : replaced?.type.endsWith("Expression")
      ? formatExpression(formatting, code, margin, edit.start - file.lineStart(edit.start))
      : replaced?.type.endsWith("Statement")
        ? formatStatements(formatting, code, margin)
        : undefined;
  // The formatter drops brackets that only the place calls for.
  const isBracketed = (text: string): boolean => /^[({]/.test(text);
  if (!formatted || isBracketed(code) || isBracketed(formatted)) return edit;
  return { ...edit, text: edit.text.replace(code, () => formatted) };
}

function hasLongLine(file: SourceFile, edits: Edit[]): boolean {
  const span = linesOf(file, edits);
  const old = new Set(
    file
      .textOf(span)
      .split("\n")
      .map((row) => row.trim()),
  );
  const { width } = file.once(styleOf);
  return textAfter(file, span, edits)
    .split("\n")
    .some((row) => row.trimEnd().replaceAll("\t", "    ").length > width && !old.has(row.trim()));
}
