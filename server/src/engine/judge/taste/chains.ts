/** What spoils a chain of calls. */
import { mayBeSetOrMap } from "../../evidence/hints.ts";
import { inquiryIn } from "../../evidence/inquiry.ts";
import type { Ending, EndingOf } from "../../idioms/endings.ts";
import type { Stage } from "../../loops/pipeline.ts";
import { isIdiomatic } from "../../loops/sources/source.ts";
import { findAll, isLoopStatement, type Node } from "../../syntax/ast.ts";
import { asComparison, asCopy, asMethod, asStatic } from "../../terms/match.ts";
import { type Term } from "../../terms/term.ts";
import { endsInCast } from "../delivery/declared-types.ts";
import { hasStatements, pieceOf, type Callback, type Recipe } from "../recipe.ts";
import { Trial, type Layout } from "../trial.ts";
import type { Written } from "../written.ts";
import { blemish, type Blemish } from "./clarity.ts";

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
  const isSearch = ending.kind === "search";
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
      Number(walksIndexes === "entries") + Number(added.some((term) => asMethod(term, "filter"))),
      "it walks the indexes",
    ),
    ...blemish(keepsSeed, isIdiomatic(source) ? 2 : 1, "a seed stands in a list"),
    ...blemish(
      filtersByFlatMap,
      blocks.some(isLongBlock) || isLong(trial, ending) ? 2 : 1,
      "flatMap stands for a filter",
    ),
    ...blemish(
      callbacks.length > 2 && !/^(sort|extreme-)/.test(ending.kind),
      1,
      "it takes three callbacks",
    ),
    ...blemish(isSearch && callbacks.length > 1, 2, "it maps every element to find one"),
    ...blemish(
      isSearch && ending.method === "find" && recipe.constants.length > 0,
      source.shape.kind === "entries" || blocks.length > 0 ? 2 : 1,
      "the hit needs a variable and a test",
    ),
    ...blemish(
      ending.kind === "extreme-element" && results.length > 2,
      results.length - 2,
      "many results need a fallback",
    ),
    ...blemish(
      ending.kind === "flat" && joinsLoneValues(trial, ending),
      2,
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

function isLong({ file }: Trial, ending: Ending): boolean {
  const parts = ["key" in ending && ending.key, "value" in ending && ending.value];
  const sizeOf = ({ node, via, args }: Term): number =>
    via
      ? via.name.length
      : node
        ? file.textOf(node).length
        : args.reduce((total, arg) => total + sizeOf(arg), 0);
  return parts.reduce((total, part) => total + (part ? sizeOf(part) : 0), 0) > LONG_ENTRY;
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
  op === "conditional" &&
  args.slice(1).some((arm) => arm.op === "conditional" && !arm.node && !arm.via);

function joinsLoneValues(trial: Trial, { spreads }: EndingOf<"flat">): boolean {
  return spreads.some(
    ({ list, isJoined }) => isJoined && !/^(array|unknown|mixed)$/.test(trial.typeOf(list).kind),
  );
}

/** A copy or a cast that is only there because a type is not known. */
export function blemishesOfDoubt(trial: Trial, written: Written[]): Blemish[] {
  const { file, court } = trial;
  // The compiler may yet remove the doubt.
  if (court.options.types && !inquiryIn(file).oracle) return [];
  const isDoubtful = (list: Term): boolean =>
    trial.typeOf((!list.node && asMethod(list, "values")?.receiver) || list).kind === "unknown";
  const isCopy = (term: Term): boolean => {
    const list = term.node
      ? undefined
      : (asStatic(term, "Array", "from")?.args[0] ?? asCopy(term)?.list);
    return (
      !!list &&
      !!(list.node ?? list.args[0]?.args[0]?.node) &&
      !asMethod(list, "keys", "entries") &&
      !(list.node && asMethod(list, "values")) &&
      isDoubtful(list) &&
      !mayBeSetOrMap(file, list)
    );
  };
  const isAny = ({ casts, node }: Term): boolean =>
    casts?.at(-1) === " as any[]" && (!node || file.wrapped(node) === node);
  const isDefensive =
    trial.plan.chains[0]!.source.access !== "spread" && written.some(({ term }) => isCopy(term));
  return [
    ...blemish(isDefensive, 1, "it copies a list of unknown type"),
    ...blemish(
      written.some(({ term }) => isAny(term)),
      1,
      "it casts to any[]",
    ),
  ];
}
