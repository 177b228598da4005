/** The sources that are idioms themselves, as calls. */
import * as hazard from "../hazards.ts";
import { decline } from "../../decline.ts";
import { isArray, isFractional, isShareOf } from "../../evidence/guards.ts";
import { areUsedAsText, mayBeString } from "../../evidence/hints.ts";
import { hasHoles } from "../../evidence/holes.ts";
import { mentionsOf, propertiesRead, usesOfElements, usesOfValue } from "../../evidence/usage.ts";
import type { Access } from "../../loops/loop.ts";
import { isDeferred, listsOf, type ShapeOf, type Source } from "../../loops/sources/source.ts";
import { contains, isFunction, isLoopStatement, methodCall, type Node } from "../../syntax/ast.ts";
import { isInvocation, purityOfCall } from "../../syntax/effects.ts";
import { changedBy } from "../../syntax/writes.ts";
import { asMethod } from "../../terms/match.ts";
import { readTerm } from "../../terms/read.ts";
import type { Term } from "../../terms/term.ts";
import { Trial } from "../trial.ts";
import { asArgument, elementsOf, judgeUpFront, within } from "./opening.ts";
import { hasCalls } from "./temporaries.ts";
import { zipped } from "./zipping.ts";

export function idiomaticSource(trial: Trial, source: Source): Term {
  const { shape } = source;
  if ("whole" in shape && shape.whole) requireOneCopy(trial, source.inputs[0]!.reads);
  judgeLateReads(trial, source);
  if (shape.kind === "windows") return windows(trial, source, shape);
  if (shape.kind !== "chunks") return zipped(trial, source);
  if (!shape.whole && assertsElements(trial, source))
    decline("the elements of a piece may be undefined");
  const { drain } = trial.subject.loop!;
  if (drain && !drain.isSliced && contains(trial.site, drain.list.node!))
    judgeSpliced(trial, drain.list);
  return slicesOf(
    trial,
    shape.list,
    shape.size,
    shape.whole && (!drain || !!drain.isSliced),
    drain?.access,
  );
}

/** What `map` or `filter` makes of a typed array has no `splice`. */
function judgeSpliced(trial: Trial, list: Term): void {
  const { file, site } = trial;
  const originOf = (made: Term): Term => {
    const view = asMethod(
      made,
      "map",
      "filter",
      "slice",
      "sort",
      "reverse",
      "toSorted",
      "toReversed",
    );
    return view ? originOf(view.receiver) : made;
  };
  const origin = originOf(readTerm(file, file.scopes.constantValue(list.binding!)!));
  if (!isArray(file, origin, site)) hazard.mayNotBeArray(trial, origin);
}

/** A closure that fetched an element saw the list as it was by then. */
function judgeLateReads(trial: Trial, source: Source): void {
  const lists = listsOf(source);
  for (const [at, { reads }] of source.inputs.entries()) {
    if (reads.some((read) => isDeferred(trial.subject.loop!, read)))
      hazard.listChangedByCall(trial, lists[at] ?? lists[0]!);
  }
}

/** Each `slice` made a copy of its own, and they all become one array. That shows if any is changed or kept. */
function requireOneCopy({ file, subject }: Trial, slices: readonly Node[]): void {
  const { body, callback } = subject.loop!;
  const isRepeated = (slice: Node): boolean =>
    file
      .ancestors(slice)
      .some(
        (above) =>
          above !== callback &&
          contains(body, above) &&
          (isLoopStatement(above) || isFunction(above)),
      );
  if (slices.length <= 1 && !slices.some(isRepeated)) return;
  const isOnlyRead = (use: Node): boolean => {
    const parent = file.parent(file.wrapped(use))!;
    if (parent.type === "MemberExpression") return changedBy(file.parent(parent)!).length === 0;
    if (isInvocation(parent)) return purityOfCall(file, parent) === "pure";
    return /^(VariableDeclarator|SpreadElement|ForOfStatement|TemplateLiteral)$/.test(parent.type);
  };
  if (!slices.flatMap((slice) => usesOfValue(file, slice)).every(isOnlyRead))
    decline("two copies of a slice would become one");
}

/** A `!` after a lookup shows that the elements of a plain array may be undefined here. */
const assertsElements = ({ file }: Trial, { inputs }: Source): boolean =>
  inputs.some(({ reads }) =>
    reads.some((read) => file.parent(read)?.type === "TSNonNullExpression"),
  );

function windows(trial: Trial, source: Source, shape: ShapeOf<"windows">): Term {
  const { list, size, whole } = shape;
  if (whole && (mayBeString(trial.file, list) || arePiecesText(trial, list)))
    decline("the windows are strings");
  hazard.oddSize(trial, size);
  const needsTuples = assertsElements(trial, source);
  const spelling = trial.choose(
    "eachCons",
    ({ typing, onlySize }) =>
      (!needsTuples || typing !== "arrays-not-tuples") && (!onlySize || size.value === onlySize),
  );
  const elements = within(trial, elementsOf(trial, list, source.access), shape);
  return trial.apply(spelling, asArgument(trial, elements, spelling), size);
}

export function judgeSize(trial: Trial, size: Term): void {
  if (hasCalls(trial.file, size)) decline("the size comes from a call at every step");
  if (isFractional(trial.file, size)) decline("the size can be a fraction");
  judgeUpFront(trial, size, false);
  hazard.oddSize(trial, size);
}

/** The slices of a string are strings. */
export function slicesOf(
  trial: Trial,
  list: Term,
  size: Term,
  isSliced: boolean,
  access: Access = "index",
): Term {
  const { file, site } = trial;
  judgeSize(trial, size);
  if (isShareOf(file, size, list)) hazard.sizeOfNothing(trial, list, size);
  if (isSliced && hasHoles(file, list)) decline("the source has holes, which its slices keep");
  if (isSliced && (mayBeString(file, list) || arePiecesText(trial, list)))
    return trial.apply(trial.choose("chunkString"), list, size);
  if (isSliced && trial.typeOf(list).kind === "iterable") decline("the slices are of another kind");
  // A signature that knows the last piece may be short makes its unpacked elements optional.
  const isUnpacked =
    file.isTypeScript && /\b(const|let|var) \[|\[\w+ \+ 1\]/.test(file.textOf(site));
  const spelling = trial.choose(
    "chunk",
    ({ typing }) => !isUnpacked || typing !== "non-empty-lists",
  );
  return trial.apply(spelling, asArgument(trial, elementsOf(trial, list, access), spelling), size);
}

/** For a list of unknown type: whether a slice is used as text, in the loop or in the list that collects it. */
function arePiecesText(trial: Trial, list: Term): boolean {
  const { file, subject, plan } = trial;
  if (trial.typeOf(list).kind !== "unknown") return false;
  const loop = subject.loop!;
  const slices = plan.chains[0]!.source.inputs[0]!.reads.flatMap((read) => usesOfValue(file, read));
  const collectors = slices.flatMap((slice) => {
    const view = methodCall(file.parent(slice)!);
    return view?.name === "push" && view.args.includes(slice)
      ? mentionsOf(file, readTerm(file, view.receiver))
      : [];
  });
  const lists = [...collectors, ...(loop.statement ? [] : usesOfValue(file, loop.node))];
  // Pieces that are joined or added to text would be spelt with commas if they were arrays.
  const isSpelt = (use: Node): boolean => {
    const parent = file.parent(use)!;
    return (
      parent.type === "TemplateLiteral" || ("operator" in parent && parent.operator.startsWith("+"))
    );
  };
  const givesSlices =
    collectors.length > 0 ||
    slices.some(
      (slice) =>
        file.parent(slice) === loop.callback || file.parent(slice)!.type === "ReturnStatement",
    );
  const pieces = [...slices, ...(givesSlices ? usesOfElements(file, lists) : [])];
  // In JavaScript the guess is free, as chunkString slices arrays too.
  const isLikely =
    pieces.some(isSpelt) || (givesSlices && propertiesRead(file, lists).includes("join"));
  return areUsedAsText(file, pieces) || (isLikely && !file.isTypeScript);
}
