/** What spoils `zip`, `eachCons` or `chunk` as a loop's source. */
import { nameOf, wordsOf } from "../../evidence/hints.ts";
import type { Loop } from "../../loops/loop.ts";
import type { ShapeOf, Source } from "../../loops/sources/source.ts";
import { contains, findAll, holds, isLoopStatement, type Node } from "../../syntax/ast.ts";
import { isTestedForPresence } from "../../syntax/flow.ts";
import { SourceFile } from "../../syntax/source-file.ts";
import { INDEX, same, type Term } from "../../terms/term.ts";
import { nameOfFunction } from "../helper-bodies.ts";
import { blemish, SLIGHT, type Blemish } from "./clarity.ts";

const LONG_BODY = 12;
const LONG_LISTS = 42;

export function blemishesOfSource(file: SourceFile, loop: Loop, source: Source): Blemish[] {
  const { shape, usesIndex } = source;

  const isFlatData = shape.kind === "chunks" && !shape.whole;
  const makesTuples = !("whole" in shape && shape.whole);
  return [
    ...blemish(loop.form === "filter", 1, "a filter reads well"),
    ...blemish(
      usesIndex,
      shape.kind === "zip" || !same(source.index, INDEX) ? 2 : 1,
      "the index stays",
    ),
    ...blemish(isFlatData, 1, "the list is flat data"),
    ...blemish(makesTuples && isHot(file, loop), 2, "it allocates at each step of a hot loop"),
    ...(shape.kind === "zip" ? blemishesOfZip(loop, source, shape) : []),
  ];
}

/** `zip` earns its place with a head that can be read at a glance, and lookups that go. */
function blemishesOfZip(loop: Loop, { inputs }: Source, { lists }: ShapeOf<"zip">): Blemish[] {
  const listsLength = lists.reduce(
    (length, { node }) => length + (node ? node.end - node.start : 0),
    0,
  );
  const stopsEarly = loop.callback
    ? /^(some|every|findIndex)$/.test(loop.form)
    : holds(loop.body, "ReturnStatement", "BreakStatement");
  const isMarker = (list: Term): boolean =>
    /^[A-Z][A-Z\d_]+$/.test(nameOf(list) ?? "") ||
    (!!list.binding && loop.file.scopes.constantValue(list.binding)?.type === "ArrayExpression");
  const lookups = inputs.reduce((total, { reads }) => total + reads.length, 0);
  const mayRunOut = inputs.slice(1).some(({ target }) => {
    const binding = loop.file.scopes.resolve(target);
    const uses = binding ? loop.file.scopes.references(binding) : [];
    return uses.some(({ node }) => isTestedForPresence(loop.file, node));
  });
  const fillsGaps = inputs
    .slice(1)
    .some(({ reads }) => reads.some((read) => hasFallback(loop.file, read)));
  const isNamed = inputs.every(({ target }) => target);
  return [
    ...blemish(linesOfBody(loop) > LONG_BODY, loop.form === "map" ? 2 : 1, "the body is long"),
    ...blemish(mayRunOut, SLIGHT, "a list may be shorter than the first"),
    ...blemish(fillsGaps, loop.form === "map" ? 2 : 1, "the lists differ in length on purpose"),
    ...blemish(listsLength > LONG_LISTS, 1, "the lists' names are long"),
    ...blemish(stopsEarly, loop.callback ? 1.5 : SLIGHT, "it makes every pair to use a few"),
    ...blemish(
      stopsEarly && isMarker(lists[0]!) && !lists.every(isMarker),
      2,
      "it pairs a long list with a short marker",
    ),
    ...blemish(
      loop.form === "forEach" &&
        ((lookups === 1 && !isNamed) || holds(loop.body, "ReturnStatement")),
      2,
      "the forEach reads as well",
    ),
  ];
}

/** `notes[i] ?? ""`, or `notes[i]?.text ?? ""`. */
function hasFallback(file: SourceFile, read: Node): boolean {
  const whole = file
    .ancestors(read)
    .find(({ type }) => !/^(Member|Chain|Call)Expression$/.test(type));
  const parent = file.parent(read)!;
  const isDirect = parent === whole || (parent.type === "MemberExpression" && parent.optional);
  return (
    isDirect &&
    whole?.type === "LogicalExpression" &&
    whole.operator === "??" &&
    whole.left.start === read.start
  );
}

const REMARK_DISTANCE = 500;
const RUNS_EACH_FRAME = /^(render|draw|paint|animate|tick|step|frame|raycast|rasterize)$/;

/** A comment says so, or it is arithmetic alone, in a loop within loops or in a function that runs for each frame. */
export function isHot(file: SourceFile, { node, body }: Loop): boolean {
  const remarks = file.commentsIn({
    start: Math.max(0, node.start - REMARK_DISTANCE),
    end: node.end,
  });
  if (remarks.some(({ value }) => /\b(fast|faster|hot|perf|performance|allocat\w+)\b/i.test(value)))
    return true;
  const owner = file.enclosingFunction(node);
  const around = file
    .ancestors(node)
    .filter((above) => isLoopStatement(above) && (!owner || contains(owner, above)));
  const isFrame =
    !!owner && RUNS_EACH_FRAME.test(wordsOf(nameOfFunction(file, owner) ?? "")[0] ?? "");
  if (around.length === 0 && !isFrame) return false;
  const callsOnlyMath = findAll(body, ({ type }) => type === "CallExpression").every((call) =>
    /^Math\./.test(file.textOf(call)),
  );
  return callsOnlyMath && /[-+*/]=? /.test(file.textOf(body).replace(/\[[^\]]*\]/g, ""));
}

export const linesOfBody = ({ file, body }: Loop): number =>
  file
    .textOf(body)
    .split("\n")
    .filter((line) => line.trim()).length;
