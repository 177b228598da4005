/** What spoils a chain of calls. */
import type { Ending, EndingOf } from "../../idioms/endings.ts";
import { libraryOf } from "../../libraries/imports.ts";
import { testsOfStages, type Stage } from "../../loops/pipeline.ts";
import { isIdiomatic, listsOf, type Source } from "../../loops/sources/source.ts";
import { findAll, isFunction, isLoopStatement, methodCall, type Node } from "../../syntax/ast.ts";
import { asComparison, asMethod } from "../../terms/match.ts";
import { FALSE, INDEX, same, type Term } from "../../terms/term.ts";
import { endsInCast } from "../delivery/declared-types.ts";
import { hasStatements, pieceOf, type Callback, type Recipe } from "../recipe.ts";
import { Trial, type Layout } from "../trial.ts";
import type { Written } from "../written.ts";
import { blemish, sizeOf, SLIGHT, type Blemish } from "./clarity.ts";
import { blemishesOfSearch } from "./searches.ts";

/** The user's code in one entry of a table, in characters. */
const LONG_ENTRY = 56;

export function blemishesOfChain(
  trial: Trial,
  recipe: Recipe,
  layout: Layout,
  written: Written[],
): Blemish[] {
  const { source, stages, ending, results } = trial.plan.chains[0]!;
  const added = written
    .filter(({ term, pattern }) => !term.node && !pattern)
    .map(({ term }) => term);
  const callbacks = written.filter(({ term }) => pieceOf(term)?.kind === "callback");
  const blocks = callbacks.filter(({ term }) => hasStatements(pieceOf(term) as Callback));
  const walksIndexes =
    source.shape.kind === "list" &&
    added.flatMap((term) => asMethod(term, "keys", "entries")?.name ?? [])[0];
  const keepsSeed =
    ending.kind === "extreme-values" &&
    added.some(({ op, args }) => op === "array" && args[1]?.op === "spread");
  const filtersByFlatMap =
    (layout.native === "flatMap" && ending.kind !== "flat") ||
    (ending.kind === "index" && added.some((term) => asMethod(term, "flatMap")));

  const copiesMap = source.shape.kind === "entries" && source.shape.of === "map";
  const copiesCollection =
    copiesMap ||
    (source.shape.kind === "list" &&
      /^(set|map|iterator)$/.test(trial.typeOf(source.shape.list).kind));
  return [
    ...blemish(trial.carriesRecord, 2, "its callbacks pass records along"),
    ...blemish(blocks.length > 1, 2, "several callbacks have statements"),
    ...blemish(
      blocks.length === 1 &&
        (blocks[0]!.isWrapped ||
          ending.kind === "flat" ||
          (ending.kind === "groups" && callbacks.length > 1)),
      1,
      "statements are buried in a call",
    ),
    ...blemish(
      written.some(({ term }) => holdsLoop(term)),
      2,
      "a callback holds a loop",
    ),
    ...blemish(
      repeats(written, ({ term, pattern }) => (term.op === "call" ? pattern : undefined)),
      2,
      "a value is unpacked twice",
    ),
    ...blemish(
      repeats(written, ({ term, pattern }) =>
        !pattern && term.op === "call" ? term.node : undefined,
      ),
      1,
      "a value is worked out twice",
    ),
    ...blemish(added.some(isNegatedOrder), 1, "a comparison is negated"),
    ...blemish(added.some(isNestedChoice), 2, "conditionals are nested"),
    ...blemish(
      walksIndexes,
      Number(walksIndexes === "entries") +
        Number(added.some((term) => asMethod(term, "filter"))) +
        2 * Number(added.some((term) => asMethod(term, "slice"))),
      "it walks the indexes",
    ),
    ...blemish(
      keepsSeed,
      isIdiomatic(source) || source.usesIndex ? 2 : 1,
      "a seed stands in a list",
    ),
    ...blemish(
      filtersByFlatMap,
      ending.kind === "index" || blocks.some(isLongBlock) || isLong(trial, ending, stages) ? 2 : 1,
      "flatMap stands for a filter",
    ),
    ...blemish(
      callbacks.length > 2 && !/^(sort|extreme-)/.test(ending.kind),
      1,
      "it takes three callbacks",
    ),
    ...blemish(
      /^(extreme-values|uniq)$/.test(ending.kind) &&
        !keepsSeed &&
        stages.length > 0 &&
        callbacks.length > 1,
      1,
      "it filters and maps inside a call",
    ),
    ...blemish(
      ending.kind === "sort" && (blocks.length > 0 || isMidChain(trial, ending)),
      2,
      "the comparator's chain or statements read as well",
    ),
    ...blemish(ending.kind === "index" && hasLongSource(trial, source), 1, "the source is long"),
    ...blemish(
      copiesCollection && trial.functions.length === 0 && /^(list|index|uniq)$/.test(ending.kind),
      callbacks.length > 1 || (copiesMap && ending.kind === "index") ? 2 : 1,
      "it copies a collection to an array first",
    ),
    ...blemish(
      source.shape.kind === "range" && added.filter(isShiftedIndex).length > 2,
      2,
      "the index is shifted at each use",
    ),
    ...blemish(
      ending.kind !== "extreme-element" && blocks.some(isLongTest),
      2,
      "a test takes many statements",
    ),
    ...blemish(
      ending.kind === "call" && ending.operation === "partition" && isLong(trial, ending, stages),
      SLIGHT,
      "a long filter stands inside the call",
    ),
    ...blemish(
      ending.kind === "groups" && outdoesLibrary(trial),
      SLIGHT,
      "its helper has the name of the library's function",
    ),
    ...blemish(
      ending.kind === "extreme-element" &&
        trial.subject.kind === "reduce" &&
        stages.length === 0 &&
        added.some((term) => asMethod(term, "filter")),
      SLIGHT,
      "a filter only stands for the seed",
    ),
    ...blemish(added.some(isDoubleNegation), 1, "a test is negated twice"),
    ...blemish(
      walksIndexes && stages.some(({ kind }) => kind === "take-while"),
      2,
      "it cuts the indexes short",
    ),
    ...(ending.kind === "search"
      ? blemishesOfSearch(trial, recipe, ending, { added, callbacks, blocks, copiesCollection })
      : []),
    ...blemish(
      ending.kind === "extreme-element" && results.length > 2,
      results.length - 2,
      "many results need a fallback",
    ),
    ...blemish(
      ending.kind === "flat" && joinsLoneValues(trial, ending),
      3,
      "concat adds one value here",
    ),
    ...(ending.kind === "index"
      ? blemishesOfTable(trial, ending, stages, layout, callbacks.length)
      : []),
  ].filter(({ weight }) => weight > 0);
}

/** An assignment is plain already. Pairs are only clearer where they fit one short callback. */
function blemishesOfTable(
  trial: Trial,
  ending: Ending,
  stages: readonly Stage[],
  layout: Layout,
  callbacks: number,
): Blemish[] {
  const isCast = "given" in layout && layout.given.some(({ value }) => endsInCast(value));
  const makesPairs = trial.functions.length === 0;
  return [
    ...blemish(makesPairs && stages.length > 0 && callbacks > 1, 1, "it filters, then makes pairs"),
    ...blemish(makesPairs && isLong(trial, ending), 1, "its pairs are long"),
    ...blemish(isCast, 1, "the table needs a cast"),
  ];
}

function isLong({ file }: Trial, ending: Ending, stages: readonly Stage[] = []): boolean {
  const parts = ["key" in ending && ending.key, "value" in ending && ending.value];
  const sizes = [...parts, ...testsOfStages(stages)].map((part) => (part ? sizeOf(file, part) : 0));
  return sizes.reduce((total, size) => total + size, 0) > LONG_ENTRY;
}

/** Readers take a pasted `groupBy` with a third argument for the library's, which ignores it. */
const outdoesLibrary = ({ functions, court }: Trial): boolean =>
  functions.some(
    ({ name, from }) =>
      name === "groupBy" &&
      !from &&
      court
        .spellings("groupBy")
        .some((other) => libraryOf(other.from ?? "") && other.name === name),
  );

const hasLongSource = ({ file }: Trial, source: Source): boolean =>
  listsOf(source).some(({ node }) => !!node && file.textOf(node).length > LONG_ENTRY);

/** A function around a part of a chain turns it inside out, which a short comparator does not repay. */
function isMidChain({ file, site }: Trial, { keys }: EndingOf<"sort">): boolean {
  const goesOn = methodCall(file.parent(file.parent(site)!) ?? site)?.receiver === site;
  const receiver = methodCall(site)?.receiver;
  const followsCallback =
    receiver?.type === "CallExpression" && receiver.arguments.some(isFunction);
  const isShort = keys.length === 1 && keys[0]!.key.op === "member" && keys[0]!.subtracts;
  return Number(goesOn) + Number(followsCallback) + Number(isShort) > 1;
}

function isLongBlock({ term }: Written): boolean {
  const { steps } = pieceOf(term) as Callback;
  const declarations = steps.flatMap((step) => step.declarations);
  return (
    steps.length + declarations.length > 4 || declarations.some(({ kind }) => kind === "statements")
  );
}

function repeats(written: Written[], nodeOf: (part: Written) => Node | undefined): boolean {
  const nodes = written.flatMap((part) => nodeOf(part) ?? []);
  return new Set(nodes).size < nodes.length;
}

const holdsLoop = ({ op, node }: Term): boolean =>
  op === "syntax" && !!node && findAll(node, isLoopStatement).length > 0;

const isNegatedOrder = ({ op, name, args }: Term): boolean =>
  op === "unary" && name === "!" && !args[0]!.via && !!asComparison(args[0]!);

const isNestedChoice = ({ op, args }: Term): boolean =>
  op === "conditional" && args.slice(1).some((arm) => arm.op === "conditional" && !arm.via);

function joinsLoneValues(trial: Trial, { spreads }: EndingOf<"flat">): boolean {
  return spreads.some(
    ({ list, isJoined }) => isJoined && !/^(array|unknown|mixed)$/.test(trial.typeOf(list).kind),
  );
}

const isShiftedIndex = ({ op, args }: Term): boolean => op === "binary" && same(args[0]!, INDEX);

const isDoubleNegation = ({ op, name, args }: Term): boolean =>
  op === "unary" && name === "!" && args[0]!.op === "unary" && args[0]!.name === "!";

/** A test whose guards each became a `return false`. */
function isLongTest(block: Written): boolean {
  const { steps, otherwise } = pieceOf(block.term) as Callback;
  return steps.length > 1 && same(otherwise, FALSE) && isLongBlock(block);
}
