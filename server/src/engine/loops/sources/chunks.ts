import { decline } from "../../decline.ts";
import { typeOf } from "../../evidence/infer.ts";
import { findAll, type Node } from "../../syntax/ast.ts";
import { asStatic, lengthOwner, numberOf, operands } from "../../terms/match.ts";
import { Polynomial } from "../../terms/polynomial.ts";
import { binary, INDEX, member, same, variable, type Term } from "../../terms/term.ts";
import { elementOf, required, unchecked } from "../../terms/type.ts";
import { readArithmetic } from "../arithmetic.ts";
import { stepsOf, type Counter, type Loop } from "../loop.ts";
import { isStable } from "../stability.ts";
import { completeWithLateReads } from "./late-reads.ts";
import { completeSource, input, type Source } from "./source.ts";
import { readsOf, type Slice, type Survey } from "./subscripts.ts";

interface Stride {
  list: Term;
  size: Term;
  /** The size with its constants seen through, as the body's arithmetic has it. */
  width: Term;
  /** Where the current chunk starts, in terms of the loop's own index. */
  start: Polynomial;
  /** The index counts chunks, and not elements. */
  countsChunks: boolean;
}

/** An index that takes a list in fixed-size pieces. */
export function chunksSource(loop: Loop, found: Survey): Source | undefined {
  const { counter, drain, file } = loop;
  if (drain) {
    const piece = input(0, () => required(typeOf(file, drain.list)), [drain.splice]);
    return completeSource(loop, {
      shape: { kind: "chunks", list: drain.list, size: drain.size, whole: true },
      inputs: [piece],
    });
  }
  const stride =
    counter && !counter.backwards && counter.first.equals(0) ? strideOf(loop, counter) : undefined;
  if (!stride) return undefined;
  const { list, size, width, countsChunks } = stride;
  if (!isStable(file, size, found.changes)) decline("the size changes on the way");
  const slices = found.slices
    .filter((slice) => isWholeChunk(slice, stride))
    .map(({ node }) => node);
  if (slices.length === 0) return countsChunks ? undefined : elementsOfChunks(loop, found, stride);
  // Two slices are two arrays, and changing one leaves the other alone.
  if (slices.length > 1 && found.changes.assigned.some(({ keys }) => keys.length > 0))
    decline("the piece is sliced twice");

  const meanings = new Map<Node, Term>();
  const isQuotient = (node: Node): boolean =>
    node.type === "CallExpression" || (node.type === "BinaryExpression" && node.operator === "/");
  for (const step of countsChunks ? [] : stepsOf(loop)) {
    const isChunkNumber = (node: Node): boolean => {
      const term = isQuotient(node) ? readArithmetic(loop, node) : undefined;
      const quotient = operands(
        asStatic(term, "Math", "floor", "ceil", "round", "trunc")?.args[0] ?? term,
        "/",
      );
      return !!quotient && same(quotient[0], INDEX) && Polynomial.of(quotient[1]).equals(width);
    };
    for (const node of findAll(step, isChunkNumber, isChunkNumber)) meanings.set(node, INDEX);
  }
  return completeWithLateReads(loop, {
    shape: { kind: "chunks", list, size: writtenSize(loop, size), whole: true },
    inputs: [input(0, () => required(typeOf(file, list)), slices)],
    index: countsChunks ? INDEX : binary(INDEX, "*", writtenSize(loop, size)),
    meanings,
  });
}

function strideOf(loop: Loop, { step, end }: Counter): Stride | undefined {
  if (end.offset !== 0) return undefined;
  const list = lengthOwner(end.base);
  if (list)
    return numberOf(step) === 1
      ? undefined
      : {
          list,
          size: step,
          width: (step.node && readArithmetic(loop, step.node)) ?? step,
          start: Polynomial.of(INDEX),
          countsChunks: false,
        };
  const [total, size] =
    operands(asStatic(end.base, "Math", "ceil")?.args[0] ?? end.base, "/") ?? [];
  const owner = lengthOwner(total);
  if (!owner || !size || numberOf(step) !== 1) return undefined;
  const start = Polynomial.of(INDEX).times(size);
  return { list: owner, size, width: size, start, countsChunks: true };
}

function isWholeChunk(slice: Slice, { list, width, start }: Stride): boolean {
  const clamped = asStatic(slice.end, "Math", "min")?.args.filter(
    (arg) => !same(arg, member(list, "length")),
  );
  const end = clamped?.length === 1 ? clamped[0]! : slice.end;
  return same(slice.list, list) && slice.start.equals(start) && start.plus(width).equals(end);
}

/** The size by its own name, if seeing through constants has replaced that by its value. */
function writtenSize({ file }: Loop, size: Term): Term {
  const parent = size.node && file.parent(size.node);
  const binding =
    parent?.type === "VariableDeclarator" ? file.scopes.resolve(parent.id) : undefined;
  return binding && binding.scope.type !== "ForStatement" ? variable(binding.name, binding) : size;
}

/** `list[i]` and `list[i + 1]` with a step of two. */
function elementsOfChunks(
  loop: Loop,
  { subscripts, storesByIndex }: Survey,
  { list, size }: Stride,
): Source | undefined {
  const width = numberOf(size);
  const own = subscripts.filter((read) => same(read.list, list));
  const offsets = new Set(own.map(({ offset }) => offset));
  // `list[i + 2]` with a step of two reaches into the next piece.
  const readsWholePiece =
    offsets.size === width && own.every(({ offset }) => offset >= 0 && offset < width);
  if (!width || width > 4 || !readsWholePiece) return undefined;
  if (storesByIndex) decline("the loop fills a table");
  const type = (): ReturnType<typeof elementOf> => unchecked(elementOf(typeOf(loop.file, list)));
  const source = completeSource(loop, {
    shape: { kind: "chunks", list, size, whole: false },
    inputs: Array.from({ length: width }, (_, offset) =>
      input(offset, type, readsOf(own, list, offset)),
    ),
  });
  return source.usesIndex ? decline("the index is still needed") : source;
}
