/** Which idiom is asked about a candidate, in the order that decides who gets it. */
import { decline, lazily } from "../decline.ts";
import { isBulkData } from "../evidence/hints.ts";
import type { Glance } from "../loops/glance.ts";
import { headOfCall } from "../loops/lift.ts";
import type { Loop } from "../loops/loop.ts";
import { pipelineOf, type Pipeline } from "../loops/pipeline.ts";
import { liftSorting, type Sorting } from "../loops/sorting.ts";
import { plainSource } from "../loops/sources/plain.ts";
import { listsOf, type Source } from "../loops/sources/source.ts";
import { survey, type Survey } from "../loops/sources/subscripts.ts";
import {
  findAll,
  isFunction,
  methodCall,
  type FunctionNode,
  type MethodCall,
  type Node,
  type NodeOf,
} from "../syntax/ast.ts";
import { impureCallsIn } from "../syntax/effects.ts";
import { SourceFile } from "../syntax/source-file.ts";
import type { Range } from "../types.ts";
import { liftLibrarySort } from "./extremes/library-sort.ts";
import { lookupAfterLoop } from "./extremes/lookup-after-loop.ts";
import { minBy } from "./extremes/min-by.ts";
import { spentByLoop } from "./extremes/spent-comparators.ts";
import type { EndingHook, Idiom, SourceHook } from "./idiom.ts";
import { IDIOMS } from "./index.ts";
import type { Chain, Plan, Spot } from "./plan.ts";
import type { Rule } from "./rule.ts";

/** The code that a plan would replace, as it was lifted. */
export interface Subject {
  kind: "loop" | "reduce" | "sort" | "code";
  node: Node;
  head: Range;
  loop?: Loop;
  /** Absent where the body stays. */
  pipeline?: Pipeline;
  sorting?: Sorting;
  /** For other code: the calls in it that may do more than read. */
  calls?: Node[];
}

/** One question to one idiom. Nothing is worked out until it is asked. */
export interface Attempt {
  /** The rules that its plan may name. */
  rules: Rule[];
  recognise(): { subject: Subject; plan: Plan } | undefined;
}

export interface Listener {
  onDecline?(reason: string): void;
  onLifted?(subject: Subject): void;
}

export function attemptsOnCall(file: SourceFile, view: MethodCall, idioms: Idiom[]): Attempt[] {
  const node = view.call;
  const head = { start: node.start, end: headOfCall(file, view).end };
  return idioms.map(({ rules, call }) => ({
    rules,
    recognise: () => about({ kind: "code", node, head }, call!.plan(file, node)),
  }));
}

export function attemptsOnSort(
  file: SourceFile,
  node: NodeOf<"CallExpression">,
  { onDecline }: Listener,
): Attempt[] {
  const lifted = lazily(() => {
    const view = methodCall(node);
    const isNative = view?.name === "sort" || view?.name === "toSorted";
    const sorting = isNative ? liftSorting(file, view) : liftLibrarySort(file, node);
    requireOrdinaryLists(file, sorting.source);
    return sorting;
  }, onDecline);
  return IDIOMS.filter(({ sorted }) => sorted).map(({ rules, sorted }) => ({
    rules,
    recognise() {
      const sorting = lifted();
      return (
        sorting && about({ kind: "sort", node, head: sorting.head, sorting }, sorted!(sorting))
      );
    },
  }));
}

export function attemptsOnLoop(
  lifted: () => Loop | undefined,
  glance: Glance,
  { onDecline, onLifted }: Listener,
): Attempt[] {
  const endings = HAS_NO_ENDING.test(glance.method ?? "")
    ? []
    : IDIOMS.filter(({ ending }) => ending?.needs(glance));
  const sources = IDIOMS.filter(({ source }) => source?.needs(glance));
  if (endings.length + sources.length === 0) return [];
  const surveyed = lazily(() => lifted() && survey(lifted()!));
  const read = (find: SourceHook["find"]): Reading => {
    const source = lazily(() => {
      const found = lifted() && find(lifted()!, surveyed()!);
      if (found) requireOrdinaryLists(lifted()!.file, found);
      return found;
    }, onDecline);
    const pipeline = lazily(() => {
      const found = source() && pipelineOf(lifted()!, source()!);
      if (found) onLifted?.(subjectOf(found.loop, found));
      return found;
    }, onDecline);
    return { source, pipeline };
  };
  const plain = read(collectableSource);
  const onPlain = (outranks: boolean): Attempt[] =>
    endings
      .filter(({ ending }) => !!ending!.outranksSources === outranks)
      .filter(({ ending }) => glance.method !== "filter" || ending!.readsFilters)
      .map(({ rules, ending }) => ({ rules, recognise: () => ended(plain, ending!) }));

  const composed: Attempt[] = [];
  const lastResorts: Attempt[] = [];
  for (const { rules, source: hook } of sources) {
    const reading = read(hook!.find);
    const named = (plan: Pick<Plan, "chains">): Plan => ({
      ...plan,
      rule: rules[0]!,
      computes: hook!.computes(reading.source()!),
      readsWell: undefined,
    });
    for (const { ending } of endings) {
      composed.push({
        rules,
        recognise() {
          const found = ended(reading, ending!);
          return found && about(found.subject, named(found.plan));
        },
      });
    }
    const withBody = (isLastResort: boolean): Attempt => ({
      rules,
      recognise() {
        const source = reading.source();
        if (!source || yieldsToEndings(source) !== isLastResort) return undefined;
        const chain: Chain = { source, stages: [], ending: { kind: "body" }, results: [] };
        return about(subjectOf(lifted()!), named({ chains: [chain] }));
      },
    });
    composed.push(withBody(false));
    lastResorts.push(withBody(true));
  }
  const lookups = endings.includes(minBy)
    ? [{ rules: minBy.rules, recognise: () => searchedAfter(plain.pipeline()) }]
    : [];
  const onOwn = endings.flatMap(({ rules, ending }): Attempt[] =>
    ending!.ownSource ? [{ rules, recognise: () => ended(read(ending!.ownSource!), ending!) }] : [],
  );
  return [...lookups, ...onOwn, ...onPlain(true), ...composed, ...onPlain(false), ...lastResorts];
}

/** The loop goes whole, and the search after it is what is rewritten. */
function searchedAfter(pipeline: Pipeline | undefined): ReturnType<Attempt["recognise"]> {
  const plan = pipeline && lookupAfterLoop(pipeline);
  if (!plan) return undefined;
  const { node } = plan.chains[0]!.results[0]!.to as Spot;
  const { file, loop } = pipeline;
  const inSearch = findAll(node, isFunction).flatMap((test) =>
    impureCallsIn(file, (test as FunctionNode).body!),
  );
  const calls = [...pipeline.calls, ...inSearch];
  return about({ kind: "code", node, head: loop.head, calls }, plan);
}

/** These already say what they give. Only their source can be put better. */
const HAS_NO_ENDING = /^(map|flatMap|some|every|findIndex|from)$/;

/** One way to see a loop's source, and the body as seen from that. */
interface Reading {
  source(): Source | undefined;
  pipeline(): Pipeline | undefined;
}

function ended(reading: Reading, hook: EndingHook): ReturnType<Attempt["recognise"]> {
  const pipeline = reading.pipeline();
  const plan = pipeline && hook.plan(pipeline);
  if (!plan) return undefined;
  const spent = [...(plan.spent ?? []), ...spentByLoop(pipeline)];
  return about(subjectOf(pipeline.loop, pipeline), { ...plan, spent });
}

const about = (subject: Subject, plan: Plan | undefined): ReturnType<Attempt["recognise"]> =>
  plan && { subject, plan };

function subjectOf(loop: Loop, pipeline?: Pipeline): Subject {
  const { form, node, head } = loop;
  return { kind: form === "reduce" ? "reduce" : "loop", node, head, loop, pipeline };
}

/** Where the index stays, a plain ending is shorter than a new head. */
const yieldsToEndings = ({ usesIndex, shape }: Source): boolean =>
  usesIndex && shape.kind !== "chunks";

function collectableSource(loop: Loop, found: Survey): Source {
  const source = plainSource(loop, found);
  const collects = found.storesByIndex || loop.file.textOf(loop.body).includes("push");
  return source.shape.kind !== "range" || collects
    ? source
    : decline("the loop only counts, and walks no list");
}

function requireOrdinaryLists(file: SourceFile, source: Source): void {
  if (listsOf(source).some((list) => isBulkData(file, list)))
    decline("a loop over a typed array or pixels is written for speed");
}
