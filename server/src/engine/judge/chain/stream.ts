import { decline } from "../../decline.ts";
import { isMadeOnDemand } from "../../evidence/laziness.ts";
import { isProven } from "../../evidence/presence.ts";
import type { Chain } from "../../idioms/plan.ts";
import type { Spelling } from "../../libraries/spelling.ts";
import { testsOfStages, type Stage } from "../../loops/pipeline.ts";
import { isIdiomatic, type Input, type Source } from "../../loops/sources/source.ts";
import { asStatic, chainOf, isCast, propertyName } from "../../terms/match.ts";
import {
  array,
  computedObject,
  INDEX,
  member,
  mentions,
  method,
  readsState,
  same,
  spread,
  variable,
  type Term,
} from "../../terms/term.ts";
import { field, nameOfTemporary, OUTSIDE, piece, type Name } from "../recipe.ts";
import type { Trial } from "../trial.ts";
import { callbackOf, type Context, type Element, type Guarded, type Item } from "./callback.ts";
import { castsForClosure } from "./closures.ts";
import { narrowingsOf } from "./narrowing.ts";
import {
  asArray,
  asIterable,
  elementsOf,
  freshArray,
  openPlain,
  takesAsItIs,
  within,
  type Elements,
} from "./opening.ts";
import { planSharing } from "./sharing.ts";
import { idiomaticSource } from "./sources.ts";
import { acceptsTests } from "./suitability.ts";
import { temporariesOf } from "./temporaries.ts";

/** What an ending needs of the elements. */
export interface Demand {
  /** What the ending's callbacks compute for each element. */
  each: Term[];
  /** What is computed afterwards, for one chosen element. */
  chosen?: Term[];
  /** The ending's function gives its callback the index. */
  passesIndex?: boolean;
  /** The ending does not mind a source that was walked backwards. */
  anyOrder?: boolean;
  /** The element's name was one of a pair, such as `a` and `b`. */
  isPaired?: boolean;
  /** The ending stops at the first element that passes. */
  stopsEarly?: boolean;
  /** An element that goes before all others, and past the stages. */
  first?: Term;
}

const PAIRED_NAME = /^(\w|cur|curr|current|next|prev|left|right|lhs|rhs|\w+[12AB])$/;

export function nameOfIndex({ subject: { loop } }: Trial, source: Source, second: string): Name {
  return loop?.index && same(source.index, INDEX)
    ? { given: loop.index.name }
    : { words: ["index", second] };
}

/** It only sets the element apart from the accumulator. */
const NAME_IN_A_REDUCE = /^(cur|curr|current|currentValue)$/;

/** A chain in the making: its code so far, and what each of its elements is. */
export class Stream {
  private elements: Elements;
  private element: Element;
  private hasIndex = true;
  private readonly indexName: Name;
  private readonly derived = new Map<string, Term>();
  private readonly casts: Map<string, string>;
  private readonly tested = new Set<string>();
  private readonly repeated = new Set<number>();
  private readonly passed: Term[] = [];

  readonly source: Source;
  private readonly stages: readonly Stage[];

  constructor(
    private readonly trial: Trial,
    { source, stages }: Pick<Chain, "source" | "stages">,
    private readonly request: Demand,
  ) {
    this.source = source;
    this.stages = stages;
    const { loop } = trial.subject;
    const { each, chosen = [] } = request;
    const uses = [...testsOfStages(stages), ...each, ...chosen];
    if (uses.some(readsState)) decline("a callback would read the loop's state");
    if (source.backwards && !request.anyOrder) decline("the loop runs backwards");
    trial.revisits ||= source.backwards;
    // A chain finishes one callback before it starts the next, so a later stage cannot stop an earlier one.
    trial.overruns ||= stages.some(
      ({ kind }, at) =>
        kind === "take-while" && !stages.slice(0, at).every((one) => one.kind === kind),
    );
    // TypeScript's narrowing reached into a loop statement, and does not reach into a callback.
    this.casts = loop && !loop.callback ? castsForClosure(trial.file, trial.site, uses) : new Map();

    const opened = isIdiomatic(source)
      ? { elements: freshArray(idiomaticSource(trial, source)), kept: source.inputs }
      : openPlain(trial, source, uses);
    this.elements = opened.elements;
    const items = opened.kept.map((input) => this.itemOf(input));
    for (const { term, name } of items) trial.inputNames.set(term.id, name);
    trial.inputNames.set(INDEX.id, (this.indexName = nameOfIndex(trial, source, "position")));
    this.element = { layout: items.length > 1 ? "tuple" : "single", items };

    const groups = this.groupStages(stages);
    const afterFirst = testsOfStages(
      groups.slice(groups[0]?.[0]!.kind === "filter" ? 1 : 0).flat(),
    );
    const withoutIndex = [
      ...afterFirst,
      ...chosen,
      ...(groups.length > 0 || !request.passesIndex ? each : []),
    ];
    const startsLater = source.shape.kind === "list" && source.shape.skip > 0;
    if (withoutIndex.some((term) => mentions(term, INDEX))) this.walkIndexes(chosen);
    else if (startsLater && uses.some((term) => mentions(term, INDEX)))
      decline("the index would be renumbered");

    for (const [at, group] of groups.entries()) {
      const later = [...testsOfStages(groups.slice(at + 1).flat()), ...each, ...chosen];
      this.carry(testsOfStages(group), later);
      this.applyStage(group, later);
    }
    if (request.first) {
      if (!this.isElement(source.inputs[0]!.term)) decline("the seed is not like the elements");
      this.elements = freshArray(array(request.first, spread(asIterable(trial, this.elements))));
    }
    if (each.length > 0) this.carry(each.slice(0, 1), [...each.slice(1), ...chosen]);
  }

  private itemOf(input: Input): Item {
    const { term, target } = input;
    const given = target?.type === "Identifier" ? target.name : input.name;
    const isOneOfPair =
      this.request.isPaired &&
      !/^(best|acc|min|max|\w+est)$/.test(
        this.trial.subject.pipeline?.variables.at(-1)?.name ?? "",
      );
    const isKept =
      given &&
      !(this.trial.subject.kind === "reduce" && NAME_IN_A_REDUCE.test(given)) &&
      !(PAIRED_NAME.test(given) && (isOneOfPair || (this.request.isPaired && given.length > 1)));
    const name = isKept ? { given } : { input: this.source.inputs.indexOf(input), of: this.source };
    // A second chain over the same source uses the same names.
    return { term, target, name: this.trial.inputNames.get(term.id) ?? name };
  }

  /** Neighbouring filters share a callback, unless one narrows the element's type for what follows. */
  private groupStages(stages: readonly Stage[]): Stage[][] {
    const groups: Stage[][] = [];
    const standsAlone = ({ test }: Stage): boolean =>
      narrowingsOf(this.trial.file, test).some(
        ({ subject, cast }) => cast !== "!" && this.isElement(subject),
      );
    const split = stages.flatMap((stage) =>
      stage.kind === "filter" && standsAlone(stage)
        ? chainOf(stage.test, "&&").map((test) => ({ ...stage, test }))
        : [stage],
    );
    for (const stage of split) {
      const last = groups.at(-1);
      if (last?.[0]!.kind === stage.kind && !standsAlone(stage) && !standsAlone(last[0]!))
        last.push(stage);
      else groups.push([stage]);
    }
    return groups;
  }

  /** Makes the index a part of each element, so that it survives a filter and can be the answer. */
  private walkIndexes(chosen: Term[]): void {
    const { shape } = this.source;
    if (shape.kind !== "list") decline("the index would be renumbered");
    const [item] = this.element.items as [Item];
    const list = asArray(this.trial, elementsOf(this.trial, shape.list, this.source.access)).code;
    const index: Item = { term: INDEX, name: this.indexName };
    const isByKeys =
      !item.target && same(list, shape.list) && !chosen.some((term) => mentions(term, item.term));
    if (isByKeys) this.derived.set(item.term.id, member(list, INDEX));
    this.element = isByKeys
      ? { layout: "single", items: [index] }
      : { layout: "tuple", items: [index, item] };
    const code = method(list, isByKeys ? "keys" : "entries");
    this.elements = within(
      this.trial,
      { code, holds: "iterable", isShared: false, access: "iteration" },
      shape,
    );
    this.hasIndex = false;
  }

  private get named(): Set<string> {
    return new Set([
      ...this.element.items.map(({ term }) => term.id),
      ...this.derived.keys(),
      ...(this.hasIndex ? [INDEX.id] : []),
    ]);
  }

  /** Maps to the temporaries that both `now` and `later` need, where repeating them would be wrong or long. */
  private carry(now: Term[], later: Term[]): void {
    const { carried, repeated } = planSharing(now, later, {
      file: this.trial.file,
      named: this.named,
      tested: this.tested,
    });
    for (const start of repeated) this.repeated.add(start);
    if (carried.length === 0 || this.request.first) return;

    this.trial.overruns ||=
      !!this.request.stopsEarly || this.stages.some(({ kind }) => kind === "take-while");
    const items = carried
      .flatMap((term): Item[] => {
        if (this.derived.has(term.id)) return this.element.items;
        const known = this.element.items.find((item) => same(item.term, term));
        if (known) return [{ ...known, target: undefined }];
        return [
          same(term, INDEX)
            ? { term, name: this.indexName }
            : { term, name: nameOfTemporary(term.via!) },
        ];
      })
      .filter((item, at, all) => all.findIndex((other) => same(other.term, item.term)) === at)
      .sort((a, b) => Number(!!a.term.via) - Number(!!b.term.via));
    const given = items.flatMap(({ name }) => ("given" in name ? name.given : []));
    if (new Set(given).size < given.length) decline("two values have one name");
    const values = items.map(({ term }): Term => ({ ...term, casts: undefined }));
    const record = computedObject(items.map(({ name }, at) => [field(name), values[at]!]));
    this.trial.carriesRecord ||= items.length > 1;
    this.elements = this.mapped(this.callback(items.length === 1 ? values[0]! : record));
    this.element = { layout: items.length === 1 ? "single" : "record", items };
  }

  private applyStage(group: Stage[], later: Term[]): void {
    const { trial } = this;
    const last = group.at(-1)!;
    const guards = group.slice(0, -1);
    if (last.kind === "filter") {
      const isCompacting =
        guards.length === 0 && this.isElement(last.test) && !trial.file.isChecked;
      const test = isCompacting ? variable("Boolean") : this.callback(last.test, { guards });
      this.elements = freshArray(method(this.array(), "filter", test));
    } else {
      const spelling = trial.choose("takeWhile", (one) =>
        acceptsTests(trial, one, testsOfStages(group)),
      );
      if (this.isLazy && !spelling.iterates) decline("the iterator would be drained");
      this.elements = freshArray(
        trial.apply(spelling, this.into(spelling), this.callback(last.test, { guards })),
      );
    }
    this.hasIndex = false;
    this.learn(group, later);
  }

  /** Notes what is known of an element that has passed these tests. */
  learn(group: readonly Stage[], later: Term[]): void {
    const { trial } = this;
    for (const { test, origin } of group) {
      this.tested.add(origin ?? test.id);
      this.passed.push(test);
      for (const { subject, cast, isInferred } of narrowingsOf(trial.file, test)) {
        // `filter` keeps a narrowing only if its callback makes one test, of the element itself.
        const isOnlyTest = group.length === 1 && group[0]!.kind === "filter";
        if (isInferred && isOnlyTest && this.isElement(subject)) continue;
        if (later.some((term) => mentions(term, subject)))
          this.casts.set(subject.id, cast ?? decline("a narrowed type would be lost"));
      }
    }
  }

  /** Its elements may be made on demand, so stopping early matters. */
  get isLazy(): boolean {
    return (
      this.elements.holds === "iterable" && isMadeOnDemand(this.trial.file, this.elements.code)
    );
  }

  /** Whether a term is the whole element, just as it is. */
  isElement(term: Term): boolean {
    return (
      this.element.layout === "single" && same(this.element.items[0]!.term, term) && !isCast(term)
    );
  }

  /** The element has passed a test that TypeScript does not carry over to the result. */
  isNarrowedElement(term: Term): boolean {
    const { nullable, union } = this.trial.typeOf(term);
    return (
      this.isElement(term) &&
      this.casts.has(term.id) &&
      (nullable === true || !!union || this.casts.get(term.id) !== "!")
    );
  }

  /** Whether a term only puts a tuple together again. */
  isRebuiltBy(term: Term): boolean {
    // The last chunk may be short, and some libraries do not type their windows as tuples.
    const isLoose =
      this.trial.file.isTypeScript &&
      this.trial.functions.some(({ typing }) => typing === "arrays-not-tuples");
    const isNarrowed = this.element.items.some((item) => this.casts.has(item.term.id));
    if (isLoose || isNarrowed || this.source.shape.kind === "chunks") return false;
    return (
      this.element.layout === "tuple" &&
      same(term, array(...this.element.items.map((item) => item.term)))
    );
  }

  /** What a plain copy of the elements is called. */
  get opening(): string {
    const view = asStatic(this.elements.code, "Object");
    return view ? `Object.${view.name}` : "a spread";
  }

  get elementName(): Name {
    const { layout, items } = this.element;
    if (layout !== "tuple" || same(items[0]!.term, INDEX))
      return items.at(layout === "tuple" ? -1 : 0)!.name;
    return { given: this.source.shape.kind === "entries" ? "entry" : "pair" };
  }

  callback(result: Term, guarded?: Guarded): Term {
    const { element, derived, casts, tested, repeated } = this;
    const context: Context = {
      passed: [...this.passed],
      element,
      derived,
      casts,
      tested,
      repeated,
      index: this.hasIndex ? this.indexName : undefined,
    };
    return callbackOf(this.trial, context, result, guarded);
  }

  array(): Term {
    this.elements = asArray(this.trial, this.elements);
    return this.elements.code;
  }

  iterable(): Term {
    return asIterable(this.trial, this.elements);
  }

  into(spelling: Spelling): Term {
    return takesAsItIs(spelling, this.elements) ? this.iterable() : this.array();
  }

  /** Goes on with a stream of `value`s. */
  map(value: Term, name: Name = { given: "value" }): this {
    if (this.isElement(value) && !this.casts.has(value.id)) return this;
    this.elements = this.mapped(this.callback(value));
    this.element = { layout: "single", items: [{ term: value, name }] };
    return this;
  }

  private mapped(callback: Term): Elements {
    const { code, holds } = this.elements;
    return freshArray(
      holds === "iterable"
        ? method(variable("Array"), "from", code, callback)
        : method(this.array(), "map", callback),
    );
  }

  /** Goes on with an array of some of the same elements. */
  continueWith(code: Term): void {
    this.elements = freshArray(code);
    this.hasIndex = false;
  }

  /** A new array of the elements. */
  collect(): Term {
    // typescript-eslint objects to a spread of text.
    if (this.trial.typeOf(this.elements.code).kind === "string")
      return method(variable("Array"), "from", this.elements.code);
    return this.elements.isShared || this.elements.holds !== "array"
      ? array(spread(this.iterable()))
      : this.elements.code;
  }

  /** The properties that lead from an element to `value`, if that is all there is to it. */
  pathTo(value: Term): (Term | string | number)[] | undefined {
    if (value.casts?.some((text) => text !== "!")) return undefined;
    const { layout, items } = this.element;
    const at = items.findIndex(({ term }) => same(term, value));
    if (at >= 0)
      return layout === "single" ? [] : [layout === "tuple" ? at : field(items[at]!.name)];
    if (value.via) return this.pathTo(value.via.value);
    const name = value.name === "." ? propertyName(value) : undefined;
    const before =
      name === undefined || this.casts.has(value.args[0]!.id)
        ? undefined
        : this.pathTo(value.args[0]!);
    return before && [...before, name!];
  }

  /** Computes `value` for the one element that `holder` gives. */
  from(holder: Term, value: Term): Term {
    const { layout, items } = this.element;
    const part = (item: Item, at: number): Term =>
      layout === "single" ? holder : member(holder, layout === "tuple" ? at : field(item.name));
    const names = new Map([
      ...this.derived,
      ...items.map((item, at) => [item.term.id, part(item, at)] as const),
    ]);
    if (temporariesOf(value, names).some(({ via }) => via!.temporary.kind === "statements"))
      decline("a result depends on statements of the body");
    const casts = new Map(
      [...this.casts].filter(([id]) => layout !== "single" || id !== items[0]!.term.id),
    );
    return piece({
      kind: "scoped",
      value,
      scope: { ...OUTSIDE, names, casts },
      passed: [...this.passed],
    });
  }

  /** What the types and the callbacks so far show about `value`, for an element that got this far. */
  proves(
    value: Term,
    quality: "present" | "truthy",
    evaluated: Term[] = this.request.each,
  ): boolean {
    return isProven(this.trial.file, value, quality, this.passed, evaluated);
  }

  /** The same, for the element as a whole. */
  provesElement(quality: "present" | "truthy"): boolean {
    const [{ term, target }] = this.element.items as [Item];
    return (
      this.element.layout !== "single" ||
      target?.type === "ArrayPattern" ||
      this.proves(term, quality)
    );
  }
}
