/** When a rewrite that is right is still not worth reporting, or only as a hint. */
import type { Loop } from "./loops/loop.ts";
import type { Source } from "./loops/sources/source.ts";
import type { Rewrite } from "./rewrite/change.ts";
import type { Draft } from "./rewrite/draft.ts";
import { findAll, isFunction, keyName } from "./syntax/ast.ts";
import type { Node } from "./syntax/ast.ts";
import type { SourceFile } from "./syntax/source-file.ts";

const OPERATION =
  "(arg)?(min|max)(imum)?|min_?max|extent|chunk(ed|s)?|batch(ed)?|zip(ped)?|each_?(cons|slice)|pairwise|windowed|" +
  "group|tally|count|key|index|partition(ed)?|uniq(ue)?|distinct|sum|sort|order|times|range|map|filter|flat_?map|find|some|every|take";

/** `minBy`, `chunkArray`, `arraySum` and every name that an inline helper can get. */
const HELPER_NAME = new RegExp(
  `^_*(array|arr|list)?_?(${OPERATION})_?(by|with|while|of|index)?(descending|tomap)?_?(of|key|array|arr|lists?|string|items|arrays)?$`,
  "i",
);

/** The body of a function that is itself the helper has to do it by hand. */
export function isInsideHelper(file: SourceFile, node: Node): boolean {
  return file.ancestors(node).some((owner) => {
    const name = /Function/.test(owner.type) ? nameOfFunction(file, owner) : undefined;
    return !!name && HELPER_NAME.test(name) && "params" in owner && owner.params.length > 0;
  });
}

function nameOfFunction(file: SourceFile, node: Node): string | undefined {
  if ("id" in node && node.id?.type === "Identifier") return node.id.name;
  let parent = file.parent(node)!;
  // `const groupBy = curry((items, key) => …)`
  if (
    parent.type === "CallExpression" &&
    parent.callee.type === "Identifier" &&
    !/^use[A-Z]/.test(parent.callee.name)
  )
    parent = file.parent(parent)!;
  const target =
    parent.type === "VariableDeclarator"
      ? parent.id
      : parent.type === "AssignmentExpression"
        ? parent.left
        : parent;
  return target.type === "Identifier" ? target.name : keyName(target);
}

function sizes(file: SourceFile, { edits }: Rewrite): { before: number; after: number } {
  const size = (text: string): number => text.replace(/\s+/g, "").length;
  return {
    before: edits.reduce((total, edit) => total + size(file.textOf(edit)), 0),
    after: edits.reduce((total, { text }) => total + size(text), 0),
  };
}

/** Much more code than before is never an improvement. */
export function readsWorse(file: SourceFile, rewrite: Rewrite): boolean {
  const { before, after } = sizes(file, rewrite);
  return after > before * 1.25 + 45;
}

/** A long chain that saves next to nothing, holds a loop, or parts comments from their lines, is a matter of taste. */
export function isNoShorter(file: SourceFile, rewrite: Rewrite): boolean {
  const { before, after } = sizes(file, rewrite);
  const holdsLoop = /^\s+(for|while)\s*\(/m.test(rewrite.preview);
  return (
    holdsLoop ||
    rewrite.movedComments > 2 ||
    (after > before * 0.85 && rewrite.preview.split("\n").length > 6)
  );
}

/** Statements that end up two calls deep, or in two callbacks, were easier to follow in the loop. */
export function buriesStatements({ preview }: Rewrite): boolean {
  const blocks = preview.match(/=> \{$/gm)?.length ?? 0;
  const isWrapped = /(Object\.fromEntries|new Map)\(|^\s*\.\.\..*=> \{$/m.test(preview);
  const carriesTemporaries = /return \{ \w+(, \w+)+ \};?\s*\}\)[\s\S]*\(\{ \w+/.test(preview);
  return blocks > 1 || (blocks === 1 && (isWrapped || carriesTemporaries));
}

/** The index stays, or the list is flat data such as coordinates. */
export function isMarginal({ usesIndex, shape }: Source): boolean {
  return usesIndex || (shape.kind === "chunks" && !shape.whole);
}

const SHORT_BODY = 5;
const LONG_BODY = 12;
const LONG_LISTS = 42;

/** `zip` earns its place by naming the elements, in a head that can be read at a glance. */
export function isClumsyZip({ file, invented }: Draft, loop: Loop, { shape }: Source): boolean {
  if (shape.kind !== "zip") return false;
  const lines = file
    .textOf(loop.body)
    .split("\n")
    .filter((line) => line.trim()).length;
  const listsLength = shape.lists.reduce(
    (length, { node }) => length + (node ? node.end - node.start : 0),
    0,
  );
  const hasPoorNames = invented.some((name) => /Item$|\d$/.test(name));
  const hasUnwieldyNames = invented.some((name) => /^current[A-Z]/.test(name) || name.length > 18);
  const isSimple =
    loop.statements.length === 1 &&
    lines <= SHORT_BODY &&
    shape.lists.length === 2 &&
    shape.lists.every(({ op }) => op === "name");
  // A cached length shows that speed matters here, and a search would build every pair to use a few.
  const isTunedForSpeed =
    !!loop.counter &&
    (loop.constants.size > 0 || loop.counter.count?.op === "name") &&
    shape.length === "first";
  const givesElement = (node: Node): boolean =>
    node.type === "ReturnStatement" && !!node.argument && node.argument.type !== "Literal";
  const isSearch = !loop.callback && findAll(loop.body, givesElement, isFunction).length > 0;
  return (
    lines > LONG_BODY ||
    listsLength > LONG_LISTS ||
    isSearch ||
    (isTunedForSpeed && invented.length > 0) ||
    hasUnwieldyNames ||
    (hasPoorNames && !isSimple)
  );
}
