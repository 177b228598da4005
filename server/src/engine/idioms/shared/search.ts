/** A loop that stops at the first element to pass its tests. */
import type { Doc } from "prettier";
import { decline } from "../../decline.ts";
import type { Pipeline } from "../../loops/pipeline.ts";
import { Change } from "../../rewrite/change.ts";
import type { Outcome } from "../../rewrite/chosen.ts";
import { deliver, removeInitialisers } from "../../rewrite/deliver.ts";
import type { Draft } from "../../rewrite/draft.ts";
import { ifStatement, returning } from "../../rewrite/layout.ts";
import type { Stream } from "../../rewrite/stream.ts";
import { isFunction } from "../../syntax/ast.ts";
import type { Node } from "../../syntax/ast.ts";
import { and } from "../../terms/logic.ts";
import { readTerm } from "../../terms/read.ts";
import { readsState, UNDEFINED } from "../../terms/term.ts";
import type { Term } from "../../terms/term.ts";
import type { Writer } from "../idiom.ts";
import { hasOnlyFilters } from "./collecting.ts";
import { oncePerPipeline } from "./once.ts";

export interface Search {
  /** What the loop gives on a hit, and otherwise. */
  outcomes: Outcome[];
  /** A hit returns from the function. With no `otherwise`, the function goes on after a miss. */
  returns: boolean;
  /** The `return` after the loop. */
  following: Node[];
}

export const searchOf = oncePerPipeline(findSearch);

function findSearch(pipeline: Pipeline): Search | undefined {
  const { core, file, loop, states } = pipeline;
  if (
    !hasOnlyFilters(pipeline) ||
    core.kind !== "path" ||
    core.exit === "next" ||
    core.effects.length > 0
  )
    return undefined;
  if (core.exit === "break") {
    const outcomes = [...core.updates].map(([state, value]) => ({
      state,
      value,
      otherwise: state.seed,
    }));
    const isKnown =
      outcomes.length > 0 &&
      outcomes.every(({ value, otherwise }) => otherwise && !readsState(value));
    return isKnown ? { outcomes, returns: false, following: [] } : undefined;
  }
  if (states.length > 0 || readsState(core.value!)) return undefined;
  const statement = loop.statement!;
  const [next] = file.siblings(statement).after;
  const block = file.parent(statement)!;
  const endsFunction = !next && isFunction(file.parent(block)) && block.type === "BlockStatement";
  const isReturn = next?.type === "ReturnStatement";
  const otherwise =
    isReturn && next.argument
      ? readTerm(file, next.argument)
      : isReturn || endsFunction
        ? UNDEFINED
        : undefined;
  return {
    outcomes: [{ value: core.value!, otherwise }],
    returns: true,
    following: isReturn ? [next] : [],
  };
}

/** The elements, ready for a method that takes all the tests in one callback. */
export function openSearch(pipeline: Pipeline, writer: Writer, chosen: Term[]): Stream {
  const { draft } = writer;
  const { stages, latch, source } = pipeline;
  const stream = writer.stream({
    stages: [],
    each: [and(...stages.map(({ test }) => test))],
    chosen,
    passesIndex: true,
    anyOrder: true,
    stopsEarly: true,
  });
  if (stream.isLazy) decline("the iterator would be drained");
  draft.keepsFinalCalls = !latch?.keptTesting && !source.backwards;
  if (latch?.coerced) draft.caveat("key-type", `${draft.brief(latch.coerced)} has to be a boolean`);
  return stream;
}

export const testCallback = ({ stages }: Pipeline, stream: Stream): Term =>
  stream.callback(stages.at(-1)!.test, { guards: stages.slice(0, -1) });

/** `findLast` and `findLastIndex` for a loop that runs backwards. */
export function searchMethod(draft: Draft, { source }: Pipeline, suffix: "" | "Index"): string {
  if (source.backwards && !draft.hasEdition(2023)) decline("findLast may not exist");
  return `find${source.backwards ? "Last" : ""}${suffix}`;
}

export function deliverSearch(
  draft: Draft,
  pipeline: Pipeline,
  search: Search,
  results: [Outcome, Term][],
): Change {
  if (!search.returns)
    return deliver(draft, pipeline, new Map(results.map(([{ state }, value]) => [state!, value])));
  return replaceSearch(
    draft,
    pipeline,
    returning(draft.print(results[0]![1]), draft.style),
    search.following,
  );
}

/** For a function that goes on after a miss: `if (test) return value;` */
export function deliverEarlyReturn(
  draft: Draft,
  pipeline: Pipeline,
  test: Term,
  value: Term,
): Change {
  const isBare = value.id === UNDEFINED.id && !value.node;
  const leave = isBare
    ? `return${draft.style.semicolon}`
    : returning(draft.print(value), draft.style);
  return replaceSearch(draft, pipeline, ifStatement(draft.print(test).doc, leave), []);
}

function replaceSearch(
  draft: Draft,
  pipeline: Pipeline,
  statement: Doc,
  following: Node[],
): Change {
  const change = new Change(draft);
  removeInitialisers(draft, change, pipeline, []);
  return change.replaceStatement(pipeline.loop.statement!, [statement], ...following);
}
