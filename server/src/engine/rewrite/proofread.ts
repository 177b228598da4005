/** The last step: what can only be judged on the finished text. It may refuse a rewrite or lower it, and no more. */
import { decline } from "../decline.ts";
import type { Plan } from "../idioms/plan.ts";
import type { Subject } from "../idioms/recognise.ts";
import type { Verdict } from "../judge/judge.ts";
import { blemish, isIntricate, SLIGHT, type Blemish } from "../judge/taste/clarity.ts";
import { linesOfBody } from "../judge/taste/sources.ts";
import type { Loop } from "../loops/loop.ts";
import type { ShapeOf } from "../loops/sources/source.ts";
import { contains, type Node } from "../syntax/ast.ts";
import { isTestedForPresence } from "../syntax/flow.ts";
import { SourceFile } from "../syntax/source-file.ts";
import type { Edit } from "../types.ts";
import type { Rewrite } from "./change.ts";
import { Draft } from "./draft.ts";
import { styleOf } from "./style.ts";
import type { Tool } from "./toolbox.ts";

export function proofread(
  { file, namer }: Draft,
  subject: Subject,
  plan: Plan,
  verdict: Verdict,
  rewrite: Rewrite,
  tools: Tool[],
): Blemish[] {
  const { loop } = subject;
  if (
    sizeOf(rewrite.edits, ({ text }) => text) >
    sizeOf(rewrite.edits, (edit) => file.textOf(edit)) * 1.25 + 45
  )
    decline("the rewrite is longer than the loop");
  const { shape } = plan.chains[0]!.source;
  const { invented } = namer;
  const { movedComments } = rewrite;
  const hasOrdinals =
    shape.kind === "chunks" && invented.some((name) => /^(first|second)/.test(name));
  const head = rewrite.edits.find(({ text }) => text.startsWith("for (const"));
  const isCramped =
    !!head &&
    shape.kind === "zip" &&
    file.indentationAt(head.start).length + head.text.length >
      Math.min(LONG_HEAD, file.once(styleOf).width - 2);

  return [
    ...blemish(
      strandsParameters(file, subject, verdict),
      2,
      "a comment describes parameters that go",
    ),
    ...blemish(
      leavesRemarkBehind(file, rewrite, loop),
      2,
      "a declaration leaves its comment far behind",
    ),
    ...blemish(
      shape.kind === "zip" && head?.text.includes(").slice("),
      2,
      "the loop's head slices the pairs",
    ),
    ...blemish(
      tools.some((tool) => isRenamed(tool, subject)),
      subject.kind === "reduce" && plan.rule.level === "hint" ? 2 : 1,
      "the function needs another name",
    ),
    ...blemish(
      rewrite.edits.some((edit) => isLongGuard(file, edit)),
      2,
      "a search is wrapped inside an if's head",
    ),
    ...blemish(isCramped, 1, "the loop's head is too long"),
    ...blemish(
      assertsWhatIsTested(file, subject.node, rewrite),
      SLIGHT,
      "it asserts what the code then tests",
    ),
    ...blemish(
      shape.kind === "zip" && hasPoorNames(loop!, shape, invented),
      invented.some(isUnwieldy)
        ? 1.5
        : 1 + Number(!loop?.callback && invented.every((name) => name.endsWith("Value"))),
      "the elements have no good names",
    ),
    ...blemish(
      shape.kind === "windows" && invented.some((name) => /Item$|\d$/.test(name)),
      1,
      "the neighbours have no good names",
    ),
    ...blemish(
      hasOrdinals && (invented.length > 2 || linesOfBody(loop!) > SHORT_BODY),
      1,
      "the elements are only numbered",
    ),
    ...(verdict.keepsBody ? [] : blemishesOfSize(file, subject, plan, verdict, rewrite)),
    ...blemish(!verdict.keepsBody && movedComments > 1, 2, "comments lose their place"),
  ];
}

const sizeOf = (edits: Edit[], textOf: (edit: Edit) => string): number =>
  edits.map(textOf).join("").replace(/\s+/g, "").length;

const linesIn = (text: string): number => text.match(/^.*\S/gm)?.length ?? 0;

/** The formatter breaks a line that is too long into about four. */
function linesOnceWrapped(file: SourceFile, { start, text }: Edit): number {
  const { width } = file.once(styleOf);
  const lines = (file.text.slice(file.lineStart(start), start) + text).split("\n");
  return linesIn(text) + (text ? 3 * lines.filter(({ length }) => length > width).length : 0);
}

/** Statements share a line, so the code was not laid out to be read, and its size says nothing. */
const isPacked = (file: SourceFile, node: Node): boolean =>
  /;[ \t]+[^\s/]/.test(
    file.text
      .slice(file.lineStart(node.start), file.lineEnd(node.end))
      .replace(/\bfor \([^;)]*;[^;]*;/g, ""),
  );

/** Readers refuse most rewrites that are as long as their loop. What is a hint already has to save more. */
function blemishesOfSize(
  file: SourceFile,
  { node, pipeline }: Subject,
  plan: Plan,
  { blemishes }: Verdict,
  { edits }: Rewrite,
): Blemish[] {
  const after = sizeOf(edits, ({ text }) => text);
  const share = after / sizeOf(edits, (edit) => file.textOf(edit));
  if (after > LONG_REWRITE && share > 0.85 && blemishes.length === 0 && plan.rule.level !== "hint")
    return blemish(true, 1, "it saves little");
  if (isIntricate(plan) || isPacked(file, node)) return [];
  const weight = plan.rule.level === "hint" && !pipeline?.copies ? 2 : 1;
  const addedLines = edits.reduce(
    (total, edit) => total + linesOnceWrapped(file, edit) - linesIn(file.textOf(edit)),
    0,
  );
  const isShortLoop = linesIn(file.textOf(node)) <= SHORT_TABLE;
  if (
    isShortLoop &&
    weight === 1 &&
    blemishes.length === 0 &&
    edits.some((edit) => splitsPair(file, edit))
  )
    return blemish(true, 1, "each pair takes several lines");
  if (addedLines > 0 && share > 0.75) return blemish(true, weight, "it takes more lines");
  const isDoubtful =
    after > SHORT_REWRITE && (weight > 1 || blemishes.some((one) => one.weight >= 1));
  return blemish(isDoubtful && share > 0.9, weight, "it saves little");
}

/** The list that a table is made from is too long for a line of its own, so the formatter opens up its pair. */
function splitsPair(file: SourceFile, { start, text }: Edit): boolean {
  const list = /(?:fromEntries|new Map(?:<.*>)?)\(\s*([^]*=> \[[^]*\]\)),?\s*\)/.exec(text)?.[1];
  if (!list) return false;
  const { width, indent } = file.once(styleOf);
  const margin = file.indentationAt(file.lineEnd(start) - 1);
  return margin.length + indent.length + list.replace(/\s+/g, " ").length >= width;
}

/** `if (xs.some(…)) return`, where the test alone is too long for its line. */
function isLongGuard(file: SourceFile, { start, text }: Edit): boolean {
  const head = /^if \(.*\.(?:some|every)\(.*\) (?=return\b|\{)/.exec(text)?.[0];
  return !!head && file.indentationAt(start).length + head.length > file.once(styleOf).width;
}

/** `const first = minBy(…)!`, above `if (first === undefined)`. */
function assertsWhatIsTested(file: SourceFile, node: Node, { edits }: Rewrite): boolean {
  if (!edits.some(({ text }) => text.endsWith(")!"))) return false;
  const declarator = file
    .ancestors(node)
    .slice(0, 2)
    .find(({ type }) => type === "VariableDeclarator");
  const binding = declarator?.type === "VariableDeclarator" && file.scopes.resolve(declarator.id);
  const use = binding && file.scopes.references(binding).find(({ reads }) => reads);
  return !!use && isTestedForPresence(file, use.node);
}

function strandsParameters(
  file: SourceFile,
  { loop, sorting, node }: Subject,
  { keepsBody }: Verdict,
): boolean {
  const callback = loop?.callback ?? sorting?.callback;
  if (!callback || !contains(node, callback) || (keepsBody && loop?.form !== "forEach"))
    return false;
  const statement = file.statementAround(node);
  const near = [
    ...file.commentsAbove(statement.start),
    ...file.commentsIn({ start: statement.start, end: callback.start }),
  ];
  return (
    file.enclosingFunction(node)?.body !== node &&
    near.some(({ value }) => value.includes("@param"))
  );
}

function leavesRemarkBehind(file: SourceFile, { edits }: Rewrite, loop: Loop | undefined): boolean {
  const [first] = edits;
  if (!loop || !first || first.text.trim() || loop.node.start - first.end < FAR) return false;
  const restOfLine = /^.*/.exec(file.text.slice(first.end, first.end + FAR))![0];
  return restOfLine.trimStart().startsWith("//") && file.lineStart(first.end) < first.end;
}

/** `sumOf`, where other code has taken `sum`. Beside the loop's own `const sum`, it reads well. */
const isRenamed = ({ isNew, callee, spelling }: Tool, { pipeline }: Subject): boolean =>
  isNew &&
  callee === `${spelling.name}Of` &&
  !pipeline?.variables.some(({ name }) => name === spelling.name);

const FAR = 400;
const LONG_HEAD = 90;
const SHORT_REWRITE = 110;
const LONG_REWRITE = 180;
const SHORT_BODY = 5;
const SHORT_TABLE = 6;
const LONG_NAME = 18;

const isUnwieldy = (name: string): boolean =>
  /^current[A-Z]|(Arr|Array|List|data|[a-z][A-Z]\w*)Value$/.test(name) || name.length > LONG_NAME;

/** `zip` earns its place by naming the elements. */
function hasPoorNames(loop: Loop, { length }: ShapeOf<"zip">, invented: string[]): boolean {
  const { counter, constants } = loop;
  // A cached length shows that speed matters here.
  const isTunedForSpeed =
    !!counter && (constants.size > 0 || counter.count?.op === "name") && length === "first";
  const isGeneric = (name: string): boolean =>
    /^(left|right|other|item|element|entry)$|(Item|Value|\d)$/.test(name);
  return invented.some((name) => isTunedForSpeed || isUnwieldy(name) || isGeneric(name));
}
