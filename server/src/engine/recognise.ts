/** Tries the idioms on one candidate, in the order that decides which of them gets it. */
import { attempt, Decline, decline } from "./decline.ts";
import { isBulkData } from "./evidence/hints.ts";
import type { Idiom, Proposal, SourceIdiom, Writer } from "./idioms/idiom.ts";
import { IDIOMS } from "./idioms/index.ts";
import { headOfCall } from "./loops/lift.ts";
import type { Loop } from "./loops/loop.ts";
import { pipelineOf } from "./loops/pipeline.ts";
import type { Pipeline } from "./loops/pipeline.ts";
import type { Prospects } from "./loops/prospects.ts";
import { liftSorting } from "./loops/sorting.ts";
import { plainSource } from "./loops/sources/plain.ts";
import { listsOf } from "./loops/sources/source.ts";
import type { Source } from "./loops/sources/source.ts";
import { survey } from "./loops/sources/subscripts.ts";
import { buriesStatements, isClumsyZip, isMarginal, isNoShorter, readsWorse } from "./quiet.ts";
import type { Rewrite } from "./rewrite/change.ts";
import { Draft } from "./rewrite/draft.ts";
import type { Workshop } from "./rewrite/draft.ts";
import { keepBody } from "./rewrite/keep-body.ts";
import { judgeSharedLists } from "./rewrite/shared-lists.ts";
import { Stream } from "./rewrite/stream.ts";
import type { Origin } from "./rewrite/stream.ts";
import { findAll, isFunction, methodCall } from "./syntax/ast.ts";
import type { Node } from "./syntax/ast.ts";
import type { Binding } from "./syntax/scopes.ts";
import type { Range } from "./types.ts";

/** A rewrite that has been judged and written. */
export interface Match extends Omit<Proposal, "change"> {
  subject: "loop" | "reduce" | "sort" | "code";
  head: Range;
  draft: Draft;
  rewrite: Rewrite;
  /** A reduce that returns early or copies its accumulator is worth more than a hint. */
  isAwkward?: boolean;
}

export interface Observer {
  onFault(rule: string, error: unknown): void;
  onDecline?(reason: string): void;
}

interface Subject extends Pick<Match, "subject" | "head"> {
  body?: Node;
  vacated?: Binding;
}

const SOURCE_IDIOMS = IDIOMS.flatMap(({ source }) => source ?? []);

export class Recogniser {
  constructor(
    private readonly workshop: Workshop,
    private readonly node: Node,
    private readonly observer: Observer,
  ) {}

  /** `loop` is the candidate in its lifted form, if it has one. */
  match(loop: Loop | undefined, prospects: Prospects): Match | undefined {
    const { file } = this.workshop;
    const view = this.node.type === "CallExpression" ? methodCall(this.node) : undefined;
    if (view && /^(sort|toSorted)$/.test(view.name)) return this.matchSorting();
    if (view && /^(min|max|apply)$/.test(view.name)) {
      return this.first(
        (idiom, draft) => idiom.call?.(this.node, draft),
        { subject: "code", head: { start: this.node.start, end: headOfCall(file, view).end } },
        [],
      );
    }
    return loop && (prospects.ending || prospects.source)
      ? this.matchLoop(loop, prospects)
      : undefined;
  }

  private try<T>(work: () => T): T | undefined {
    return attempt(work, this.observer.onDecline);
  }

  private matchSorting(): Match | undefined {
    const { file } = this.workshop;
    const sorting = this.try(() => liftSorting(file, methodCall(this.node)!));
    if (!sorting || isBulkData(file, sorting.list)) return undefined;
    const origin: Origin = { source: sorting.source, wasStatement: false };
    return this.first(
      (idiom, draft) => idiom.sorted?.(sorting, writerFor(draft, origin, [])),
      { subject: "sort", head: sorting.head, body: methodCall(this.node)!.args[0] },
      sorting.calls,
    );
  }

  private matchLoop(loop: Loop, prospects: Prospects): Match | undefined {
    const found = survey(loop);
    const isUsable = (source: Source | undefined): source is Source =>
      !!source && !listsOf(source).some((list) => isBulkData(loop.file, list));
    const mayEnd = prospects.ending && hasEnding(loop);
    const plainSourceOf = mayEnd ? this.try(() => plainSource(loop, found)) : undefined;
    // A range of numbers can only be collected.
    const isIdle =
      plainSourceOf?.shape.kind === "range" &&
      !found.storesByIndex &&
      !loop.file.textOf(loop.body).includes("push");
    const plain =
      isUsable(plainSourceOf) && !isIdle
        ? this.try(() => pipelineOf(loop, plainSourceOf))
        : undefined;
    const outranking =
      plain && this.matchEnding(plain, undefined, ({ outranksSources }) => !!outranksSources);
    if (outranking) return outranking;

    let fallback: (() => Match | undefined) | undefined;
    for (const idiom of prospects.source ? SOURCE_IDIOMS : []) {
      const source = this.try(() => idiom.find(loop, found));
      if (!isUsable(source)) continue;
      const pipeline = mayEnd ? this.try(() => pipelineOf(loop, source)) : undefined;
      const ended = pipeline && this.matchEnding(pipeline, idiom);
      // Where the index stays, a plain ending is shorter than a new head.
      const yields = source.usesIndex && source.shape.kind !== "chunks";
      const match = ended ?? (yields ? undefined : this.matchHead(loop, source, idiom));
      if (match) return match;
      if (yields) fallback ??= () => this.matchHead(loop, source, idiom);
    }
    return (
      (plain && this.matchEnding(plain, undefined, ({ outranksSources }) => !outranksSources)) ??
      fallback?.()
    );
  }

  private matchEnding(
    pipeline: Pipeline,
    from?: SourceIdiom,
    isWanted: (idiom: Idiom) => boolean = () => true,
  ): Match | undefined {
    const { loop, source } = pipeline;
    const propose = (idiom: Idiom, draft: Draft): Proposal | undefined => {
      if (!isWanted(idiom) || (loop.form === "filter" && !from && !idiom.readsFilters))
        return undefined;
      const spell =
        from && ((): ReturnType<SourceIdiom["spell"]> => from.spell(draft, source, loop));
      const origin: Origin = { source, spell, index: loop.index, wasStatement: !loop.callback };
      const proposal = idiom.ending?.(pipeline, writerFor(draft, origin, pipeline.stages));
      if (proposal && pipeline.latch?.keptTesting) draft.movesCalls = true;
      if (proposal && pipeline.calls.length > 0) judgeSharedLists(draft, loop, source);
      if (!proposal || !from) return proposal;
      return {
        ...proposal,
        rule: from.rule,
        computes: from.computes(draft, source),
        native: undefined,
        readsWell: loop.form === "filter" || isMarginal(source) || isClumsyZip(draft, loop, source),
      };
    };
    const match = this.first(propose, describe(loop, source), pipeline.calls);
    return (
      match && {
        ...match,
        isAwkward: loop.form === "reduce" && (pipeline.copies || returnsEarly(loop)),
      }
    );
  }

  /** A source idiom with no ending: the body stays. */
  private matchHead(loop: Loop, source: Source, from: SourceIdiom): Match | undefined {
    const { shape } = source;
    const isPlainCall = !!loop.callback && loop.form !== "forEach" && shape.kind === "zip";
    const propose = (idiom: Idiom, draft: Draft): Proposal | undefined => {
      if (idiom.source !== from) return undefined;
      const change = keepBody(draft, loop, source, from.spell(draft, source, loop));
      judgeSharedLists(draft, loop, source);
      const readsWell = isPlainCall || isMarginal(source) || isClumsyZip(draft, loop, source);
      return {
        rule: from.rule,
        computes: from.computes(draft, source),
        change,
        readsWell,
        keepsBody: true,
      };
    };
    return this.first(propose, describe(loop, source), []);
  }

  private first(
    propose: (idiom: Idiom, draft: Draft) => Proposal | undefined,
    { body, vacated, ...about }: Subject,
    calls: Node[],
  ): Match | undefined {
    let draft = new Draft(this.workshop, this.node, body, vacated);
    for (const idiom of IDIOMS) {
      try {
        const proposal = propose(idiom, draft);
        if (!proposal) continue;
        if (!proposal.keepsBody) draft.judgeCalls(calls);
        const rewrite = proposal.change.finish();
        if (readsWorse(this.workshop.file, rewrite)) decline("the rewrite is longer than the loop");
        const isNoClearer = isNoShorter(this.workshop.file, rewrite) || buriesStatements(rewrite);
        const readsWell = proposal.readsWell || (!proposal.keepsBody && isNoClearer);
        return { ...proposal, ...about, draft, rewrite, readsWell };
      } catch (thrown) {
        if (thrown instanceof Decline) this.observer.onDecline?.(thrown.reason);
        else this.observer.onFault(idiom.rules[0]!.id, thrown);
        draft = new Draft(this.workshop, this.node, body, vacated);
      }
    }
    return undefined;
  }
}

const hasEnding = ({ form }: Loop): boolean => !/^(map|flatMap|some|every|findIndex)$/.test(form);

function describe({ form, head, index, callback, node }: Loop, { usesIndex }: Source): Subject {
  const subject = form === "reduce" ? "reduce" : "loop";
  return { head, subject, body: callback ?? node, vacated: usesIndex ? undefined : index };
}

function writerFor(draft: Draft, origin: Origin, stages: Pipeline["stages"]): Writer {
  return {
    draft,
    stream: (request, source = origin.source) =>
      new Stream(draft, { ...origin, source }, { stages, ...request }),
  };
}

function returnsEarly({ body, statements }: Loop): boolean {
  return findAll(body, ({ type }) => type === "ReturnStatement", isFunction).some(
    (node) => node !== statements.at(-1),
  );
}
