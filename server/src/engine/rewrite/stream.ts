import { decline } from "../decline.ts";
import { isProven } from "../evidence/presence.ts";
import type { Spelling } from "../libraries/spelling.ts";
import type { Stage } from "../loops/pipeline.ts";
import type { Input, Source } from "../loops/sources/source.ts";
import type { Binding } from "../syntax/scopes.ts";
import { asStatic, chainOf, propertyName } from "../terms/match.ts";
import {
  array,
  INDEX,
  member,
  mentions,
  method,
  object,
  readsState,
  same,
  spread,
  variable,
} from "../terms/term.ts";
import type { Term } from "../terms/term.ts";
import { writeCallback } from "./callback.ts";
import type { Context, Element, Guarded, Item } from "./callback.ts";
import type { Draft } from "./draft.ts";
import { castsForClosure, narrowingsOf } from "./narrowing.ts";
import { asArray, asIterable, elementsOf, freshArray, openPlain, within } from "./opening.ts";
import type { Elements } from "./opening.ts";
import { code, flatText } from "./print.ts";
import { planSharing } from "./sharing.ts";
import { temporariesOf } from "./temporaries.ts";

/** Where a chain's elements come from. */
export interface Origin {
  source: Source;
  /** Writes a source that is an idiom, such as `zip(a, b)`. */
  spell?(): Term;
  index?: Binding;
  /** The old code was not a callback, so TypeScript's narrowing reached into it. */
  wasStatement: boolean;
}

export interface Request {
  stages: readonly Stage[];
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

/** A chain in the making: its code so far, and what each of its elements is. */
export class Stream {
  private elements: Elements;
  private element: Element;
  private hasIndex = true;
  private indexName?: string;
  private readonly derived = new Map<string, Term>();
  private readonly casts: Map<string, string>;
  private readonly tested = new Set<string>();
  private readonly repeated = new Set<number>();
  private readonly passed: Term[] = [];

  constructor(
    private readonly draft: Draft,
    private readonly origin: Origin,
    private readonly request: Request,
  ) {
    const { source } = origin;
    const { stages, each, chosen = [] } = request;
    const uses = [...stages.map(({ test }) => test), ...each, ...chosen];
    if (uses.some(readsState)) decline("a callback would read the loop's state");
    if (source.backwards && !request.anyOrder) decline("the loop runs backwards");
    // A chain finishes one callback before it starts the next, so it cannot stop the earlier ones.
    draft.movesCalls ||=
      source.backwards ||
      stages.some(
        ({ kind, isHoisted }, at) =>
          isHoisted || (kind === "take-while" && stages[0]!.kind !== kind && at > 0),
      );
    this.casts = origin.wasStatement ? castsForClosure(draft.file, draft.site, uses) : new Map();

    const opened = origin.spell
      ? { elements: freshArray(origin.spell()), kept: source.inputs }
      : openPlain(draft, source, uses);
    this.elements = opened.elements;
    const items = opened.kept.map((input) => this.itemOf(input));
    for (const { term, name } of items) draft.inputNames.set(term.id, name);
    draft.inputNames.set(INDEX.id, this.nameOfIndex);
    this.element = { layout: items.length > 1 ? "tuple" : "single", items };

    const groups = this.groupStages(stages);
    const afterFirst = [
      ...groups
        .slice(groups[0]?.[0]!.kind === "filter" ? 1 : 0)
        .flat()
        .map(({ test }) => test),
      ...chosen,
    ];
    const outlivesIndex = [
      ...afterFirst,
      ...(groups.length > 0 || !request.passesIndex ? each : []),
    ].some((term) => mentions(term, INDEX));
    if (outlivesIndex) this.walkIndexes(chosen);
    else if (
      source.shape.kind === "list" &&
      source.shape.skip > 0 &&
      uses.some((term) => mentions(term, INDEX))
    )
      decline("the index would be renumbered");

    for (const [at, group] of groups.entries()) {
      const later = [
        ...groups
          .slice(at + 1)
          .flat()
          .map(({ test }) => test),
        ...each,
        ...chosen,
      ];
      this.carry(
        group.map(({ test }) => test),
        later,
      );
      this.applyStage(group, later);
    }
    if (request.first) {
      if (
        !same(this.element.items[0]!.term, source.inputs[0]!.term) ||
        this.element.layout !== "single"
      )
        decline("the seed is not like the elements");
      this.elements = freshArray(array(request.first, spread(asIterable(draft, this.elements))));
    }
    if (each.length > 0) this.carry(each.slice(0, 1), [...each.slice(1), ...chosen]);
  }

  private itemOf({ term, target, name: inherited, suggestions }: Input): Item {
    let name = target?.type === "Identifier" ? target.name : inherited;
    if (name && this.request.isPaired && PAIRED_NAME.test(name)) name = undefined;
    // A second chain over the same source uses the same names.
    const earlier = this.draft.inputNames.get(term.id);
    return { term, target, name: earlier ?? (() => (name ??= this.draft.freshName(suggestions))) };
  }

  private nameOfIndex = (): string => {
    const { index, source } = this.origin;
    return (this.indexName ??=
      index && same(source.index, INDEX)
        ? index.name
        : this.draft.freshName(["index", "position"]));
  };

  /** Neighbouring filters share a callback, unless one narrows the element's type for what follows. */
  private groupStages(stages: readonly Stage[]): Stage[][] {
    const groups: Stage[][] = [];
    const standsAlone = ({ test }: Stage): boolean =>
      narrowingsOf(this.draft.file, test).some(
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
    const { shape } = this.origin.source;
    if (shape.kind !== "list") decline("the index would be renumbered");
    const [item] = this.element.items as [Item];
    const list = asArray(
      this.draft,
      elementsOf(this.draft, shape.list, this.origin.source.access),
    ).code;
    const index: Item = { term: INDEX, name: this.nameOfIndex };
    const isByKeys =
      !item.target && same(list, shape.list) && !chosen.some((term) => mentions(term, item.term));
    if (isByKeys) this.derived.set(item.term.id, member(list, INDEX));
    this.element = isByKeys
      ? { layout: "single", items: [index] }
      : { layout: "tuple", items: [index, item] };
    const code = method(list, isByKeys ? "keys" : "entries");
    this.elements = within(
      this.draft,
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
      file: this.draft.file,
      named: this.named,
      tested: this.tested,
    });
    for (const start of repeated) this.repeated.add(start);
    if (carried.length === 0 || this.request.first) return;

    this.draft.movesCalls ||=
      !!this.request.stopsEarly || this.request.stages.some(({ kind }) => kind === "take-while");
    const items = carried
      .flatMap((term): Item[] => {
        if (this.derived.has(term.id)) return this.element.items;
        const known = this.element.items.find((item) => same(item.term, term));
        if (known) return [{ ...known, target: undefined }];
        return [
          same(term, INDEX)
            ? { term, name: this.nameOfIndex }
            : { term, name: () => term.via!.name },
        ];
      })
      .filter((item, at, all) => all.findIndex((other) => same(other.term, item.term)) === at)
      .sort((a, b) => Number(!!a.term.via) - Number(!!b.term.via));
    if (new Set(items.map((item) => item.name())).size < items.length)
      decline("two values have one name");
    const fields = items.map((item) => [item.name(), { ...item.term, casts: undefined }] as const);
    this.elements = this.mapped(this.callback(items.length === 1 ? fields[0]![1] : object(fields)));
    this.element = { layout: items.length === 1 ? "single" : "record", items };
  }

  private applyStage(group: Stage[], later: Term[]): void {
    const { draft } = this;
    const last = group.at(-1)!;
    const guards = group.slice(0, -1);
    if (last.kind === "filter") {
      const isCompacting =
        guards.length === 0 && this.isElement(last.test) && !draft.file.isTypeScript;
      const test = isCompacting ? variable("Boolean") : this.callback(last.test, { guards });
      this.elements = freshArray(method(this.array(), "filter", test));
    } else {
      const spelling = draft.choose("takeWhile", (one) =>
        this.acceptsTest(
          one,
          group.map(({ test }) => test),
        ),
      );
      if (this.isLazy && !spelling.iterates) decline("the iterator would be drained");
      this.elements = freshArray(
        draft.apply(spelling, this.into(spelling), this.callback(last.test, { guards })),
      );
    }
    this.hasIndex = false;
    this.learn(group, later);
  }

  /** Notes what is known of an element that has passed these tests. */
  learn(group: readonly Stage[], later: Term[]): void {
    const { draft } = this;
    for (const { test, origin } of group) {
      this.tested.add(origin ?? test.id);
      this.passed.push(test);
      for (const { subject, cast, isInferred } of narrowingsOf(draft.file, test)) {
        if (
          isInferred &&
          group.length === 1 &&
          group[0]!.kind === "filter" &&
          this.isElement(subject)
        )
          continue;
        if (later.some((term) => mentions(term, subject)))
          this.casts.set(subject.id, cast ?? decline("a narrowed type would be lost"));
      }
    }
  }

  /** Whether the function's type takes a callback that returns these tests. */
  acceptsTest({ typing }: Spelling, tests: Term[]): boolean {
    const isBoolean = (test: Term): boolean =>
      this.draft.typeOf(test).kind === "boolean" && !this.draft.typeOf(test).nullable;
    return typing !== "needs-boolean" || !this.draft.file.isTypeScript || tests.every(isBoolean);
  }

  /** Its elements may be made on demand, so stopping early matters. */
  get isLazy(): boolean {
    const { code, holds } = this.elements;
    return (
      holds === "iterable" &&
      /^(iterator|iterable)$/.test(this.draft.typeOf(code).kind) &&
      !/^(keys|values|entries)$/.test(propertyName(code.args[0] ?? code) ?? "")
    );
  }

  /** Whether a term is the whole element, just as it is. */
  isElement(term: Term): boolean {
    const isCast = (part: Term): boolean =>
      !!part.casts?.some((text) => text !== "!") ||
      (!!part.via && part.op === "input" && isCast(part.via.value));
    return (
      this.element.layout === "single" && same(this.element.items[0]!.term, term) && !isCast(term)
    );
  }

  /** The element has passed a test that TypeScript does not carry over to the result. */
  isNarrowedElement(term: Term): boolean {
    const { nullable, union } = this.draft.typeOf(term);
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
      this.draft.file.isTypeScript &&
      this.draft.tools.some(({ spelling }) => spelling.typing === "arrays-not-tuples");
    if (isLoose || this.origin.source.shape.kind === "chunks") return false;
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

  get elementName(): string {
    const { layout, items } = this.element;
    if (layout !== "tuple" || same(items[0]!.term, INDEX))
      return items.at(layout === "tuple" ? -1 : 0)!.name();
    return this.origin.source.shape.kind === "entries" ? "entry" : "pair";
  }

  callback(result: Term, guarded?: Guarded): Term {
    const { element, derived, casts, tested, repeated } = this;
    const context: Context = {
      element,
      derived,
      casts,
      tested,
      repeated,
      index: this.hasIndex ? this.nameOfIndex : undefined,
    };
    return writeCallback(this.draft, context, result, guarded);
  }

  array(): Term {
    this.elements = asArray(this.draft, this.elements);
    return this.elements.code;
  }

  iterable(): Term {
    return asIterable(this.draft, this.elements);
  }

  into(spelling: Spelling): Term {
    return spelling.iterates ? this.iterable() : this.array();
  }

  /** Goes on with a stream of `value`s. */
  map(value: Term): this {
    if (this.isElement(value) && !this.casts.has(value.id)) return this;
    this.elements = this.mapped(this.callback(value));
    this.element = { layout: "single", items: [{ term: value, name: () => "value" }] };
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
    return this.elements.isShared || this.elements.holds !== "array"
      ? array(spread(this.iterable()))
      : this.elements.code;
  }

  /** The properties that lead from an element to `value`, if that is all there is to it. */
  pathTo(value: Term): (string | number)[] | undefined {
    if (value.casts?.some((text) => text !== "!")) return undefined;
    const { layout, items } = this.element;
    const at = items.findIndex(({ term }) => same(term, value));
    if (at >= 0) return layout === "single" ? [] : [layout === "tuple" ? at : items[at]!.name()];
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
      layout === "single" ? holder : member(holder, layout === "tuple" ? at : item.name());
    const names = new Map([
      ...this.derived,
      ...items.map((item, at) => [item.term.id, part(item, at)] as const),
    ]);
    if (temporariesOf(value, names).some(({ via }) => via!.temporary.kind === "statements"))
      decline("a result depends on statements of the body");
    const casts = new Map(
      [...this.casts].filter(([id]) => layout !== "single" || id !== items[0]!.term.id),
    );
    const scope = this.draft.scope(false, { names, casts, canSuspend: false });
    const printed = this.draft.printer.print(value, scope);
    return flatText(printed.doc).length > 160
      ? decline("a result is too long to repeat")
      : code(printed);
  }

  /** What the types and the callbacks so far show about `value`, for an element that got this far. */
  proves(
    value: Term,
    quality: "present" | "truthy",
    evaluated: Term[] = this.request.each,
  ): boolean {
    return isProven(this.draft.file, value, quality, this.passed, evaluated);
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
