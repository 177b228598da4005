import { decline } from "../decline.ts";
import { isFractional, isPositiveInteger } from "../evidence/guards.ts";
import { mayBeString } from "../evidence/hints.ts";
import type { Pipeline } from "../loops/pipeline.ts";
import { chunksSource } from "../loops/sources/chunks.ts";
import type { Access, Shape } from "../loops/sources/source.ts";
import { isStable } from "../loops/stability.ts";
import { Change } from "../rewrite/change.ts";
import { requirePlainLists } from "../rewrite/declared-types.ts";
import { deliver } from "../rewrite/deliver.ts";
import type { Draft } from "../rewrite/draft.ts";
import { block, verbatim } from "../rewrite/layout.ts";
import { asArray, asIterable, elementsOf } from "../rewrite/opening.ts";
import { hasCalls } from "../rewrite/temporaries.ts";
import { findAll, isFunction } from "../syntax/ast.ts";
import { changesIn, isReplaced } from "../syntax/places.ts";
import type { Term } from "../terms/term.ts";
import type { Idiom, Rule } from "./idiom.ts";
import { chunkingOf } from "./shared/chunking.ts";
import type { Chunking } from "./shared/chunking.ts";
import { describeList } from "./shared/describe.ts";
import { listOf } from "./shared/ordering.ts";

const rule: Rule = {
  id: "chunk",
  level: "info",
  summary: "Cuts a list into pieces of one size: with slices, in batches, or through a buffer.",
  ruby: "each_slice",
  example: {
    before: `
for (let i = 0; i < ids.length; i += 100) {
  const batch = ids.slice(i, i + 100);
  await archive(batch);
}`,
    after: `
for (const batch of chunk(ids, 100)) {
  await archive(batch);
}`,
  },
};

type Chunks = Extract<Shape, { kind: "chunks" }>;

export const chunk: Idiom = {
  rules: [rule],
  outranksSources: true,

  source: {
    rule,
    find: chunksSource,
    computes: (draft, source) =>
      `takes ${describeList(draft, source)} in pieces of ${draft.brief((source.shape as Chunks).size)}`,

    spell(draft, { shape, inputs }, { drain }) {
      const { list, size, whole } = shape as Chunks;
      const isAsserted = inputs.some(({ reads }) =>
        reads.some((read) => draft.file.parent(read)?.type === "TSNonNullExpression"),
      );
      if (!whole && isAsserted) decline("the elements of a piece may be undefined");
      return slicesOf(draft, list, size, whole && !drain, drain ? "iteration" : "index");
    },
  },

  ending(pipeline, writer) {
    const found = chunkingOf(pipeline);
    if (!found) return undefined;
    const { draft } = writer;
    const { size, value, stages, result, aftermath } = found;
    const computes = `cuts ${describeList(draft, pipeline.source)} into pieces of ${draft.brief(size)}`;
    if (result) requirePlainLists(pipeline, result);
    let pieces: Term;
    if (found.isSliced) pieces = slicesOf(draft, listOf(pipeline.source), size, true);
    else {
      const stream = writer.stream({ stages, each: [value], passesIndex: true });
      if (found.action && stream.isLazy) decline("the iterator would be drained first");
      const spelling = draft.choose("chunk");
      judgeSize(draft, size);
      pieces = draft.apply(spelling, stream.map(value).into(spelling), size);
    }
    if (result)
      return {
        rule,
        computes,
        change: deliver(draft, pipeline, new Map([[result, pieces]]), aftermath),
      };
    return {
      rule,
      computes,
      change: loopOverPieces(draft, pipeline, found, pieces),
      keepsBody: true,
    };
  },
};

function judgeSize(draft: Draft, size: Term): void {
  if (hasCalls(draft.file, size)) decline("the size comes from a call at every step");
  if (isFractional(draft.file, size)) decline("the size can be a fraction");
  if (!isPositiveInteger(draft.file, size, draft.site))
    draft.caveat("size", `${draft.brief(size)} has to be a positive integer`);
}

/** The slices of a string are strings. */
function slicesOf(
  draft: Draft,
  list: Term,
  size: Term,
  isSliced: boolean,
  access: Access = "index",
): Term {
  judgeSize(draft, size);
  if (isSliced && mayBeString(draft.file, list))
    return draft.apply(draft.choose("chunkString"), list, size);
  if (isSliced && draft.typeOf(list).kind === "iterable") decline("the slices are of another kind");
  // A signature that knows the last piece may be short makes its unpacked elements optional.
  const isUnpacked =
    draft.file.isTypeScript &&
    /\b(const|let|var) \[|\[\w+ \+ 1\]/.test(draft.file.textOf(draft.site));
  const spelling = draft.choose(
    "chunk",
    ({ typing }) => !isUnpacked || typing !== "non-empty-lists",
  );
  const elements = elementsOf(draft, list, access);
  return draft.apply(
    spelling,
    spelling.iterates ? asIterable(draft, elements) : asArray(draft, elements).code,
    size,
  );
}

/** What was done with each full buffer, and again with the rest, is done once for each piece. */
function loopOverPieces(
  draft: Draft,
  { loop, file }: Pipeline,
  { action, value, stages, size }: Chunking,
  pieces: Term,
): Change {
  const { buffer, statements, flush } = action!;
  const changes = changesIn(file, statements);
  const computed = [value, size, ...stages.map(({ test }) => test)];
  const jumps = statements.flatMap((statement) =>
    findAll(statement, ({ type }) => /^(Break|Continue|Return)Statement$/.test(type), isFunction),
  );
  if (
    computed.some((term) => hasCalls(file, term) || !isStable(file, term, changes)) ||
    jumps.length > 0
  )
    decline("filling and flushing cannot be separated");
  if (
    isReplaced({ root: buffer.variable.binding!, keys: [] }, changes) ||
    buffer.variable.initialiser!.node.type !== "VariableDeclarator"
  )
    decline("the buffer is replaced");
  if (stages.length > 0 || value.op !== "input")
    draft.caveat("calls", "every element is now read before the first batch is handled");
  for (const name of statements.flatMap((statement) =>
    findAll(statement, (node) => file.scopes.isVariable(node)),
  )) {
    const binding = file.scopes.resolve(name);
    if (binding) draft.printer.bindings.add(binding);
  }
  const body = verbatim(file, { start: statements[0]!.start, end: statements.at(-1)!.end });
  const statement = [`for (const ${buffer.name} of `, draft.print(pieces).doc, ") ", block([body])];
  return new Change(draft)
    .remove(buffer.variable.initialiser!.node)
    .replaceStatement(loop.statement!, [statement], flush);
}
