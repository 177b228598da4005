import { decline } from "../decline.ts";
import {
  annotationOf,
  calleeOf,
  contains,
  findAll,
  isAnonymousFunction,
  keyName,
  patternTargets,
  type Node,
} from "../syntax/ast.ts";
import { isReadLater } from "../syntax/deferral.ts";
import type { Binding } from "../syntax/scopes.ts";
import type { SourceFile } from "../syntax/source-file.ts";
import type { Fact } from "../terms/logic.ts";
import { asMethod } from "../terms/match.ts";
import { readSyntax, readTerm, type Environment } from "../terms/read.ts";
import {
  array,
  fieldsOf,
  isInvariant,
  keysOf,
  member,
  object,
  project,
  readsState,
  same,
  someTerm,
  SPREAD_KEY,
  term,
  type Temporary,
  type Term,
} from "../terms/term.ts";
import { termsOfEffect, type Effect } from "./paths.ts";
import type { State, Variable } from "./state.ts";

export const UNSPLITTABLE = "a record is replaced by something else";

/** Marks a record put together from its fields. It is a copy, so it must not be stored anywhere. */
const WHOLE_RECORD = Symbol("whole record");

/** An expression that a step evaluates or a pattern that it fills, and the tests on the way there. */
export interface Evaluation {
  node: Node;
  term: Term;
  passed: readonly Fact[];
}

/** What stays the same on every path through one body. */
export interface Setting {
  file: SourceFile;
  /** The code whose own variables are temporaries. */
  region: Node;
  meanings: ReadonlyMap<Node, Term>;
  variables: Map<Binding, Variable>;
  /** Where the body names a field that is state. */
  places: ReadonlyMap<Node, Variable>;
  scratch: Binding[];
  evaluations: Evaluation[];
  assign(frame: Frame, node: Node): Term;
  /** What a call stands for, if it is one to look into. */
  seeThrough?(call: Term): Term | undefined;
}

/** What is known at one point of one path. */
export class Frame {
  locals = new Map<Binding, Term>();
  states = new Map<State, Term>();
  effects: Effect[] = [];
  /** The tests made so far, by id. */
  answers = new Map<string, boolean>();
  /** The same, without those of a nested loop. */
  passed: readonly Fact[] = [];
  /** Inside a nested loop, a temporary cannot be repeated outside its callback. */
  keepsNames = true;
  meanings: ReadonlyMap<Node, Term>;

  constructor(private readonly setting: Setting) {
    this.meanings = setting.meanings;
  }

  copy(): Frame {
    const copy = new Frame(this.setting);
    copy.locals = new Map(this.locals);
    copy.states = new Map(this.states);
    copy.effects = [...this.effects];
    copy.answers = new Map(this.answers);
    copy.passed = this.passed;
    copy.keepsNames = this.keepsNames;
    copy.meanings = this.meanings;
    return copy;
  }

  read(node: Node): Term {
    return this.note(node, readTerm(this.setting.file, node, this.environment()));
  }

  note(node: Node, term: Term): Term {
    this.setting.evaluations.push({ node, term, passed: this.passed });
    return term;
  }

  answer(test: Term, holds: boolean): this {
    this.answers.set(test.id, holds);
    if (this.keepsNames) this.passed = [...this.passed, { test, holds }];
    return this;
  }

  readStatement(node: Node): Term {
    return readSyntax(this.setting.file, node, this.environment());
  }

  private environment(): Environment {
    return {
      node: (node) => {
        const field = this.setting.places.get(node);
        return field ? this.valueOfVariable(field) : this.meanings.get(node);
      },
      variable: (binding) => this.valueOf(binding),
      access: (read) => this.setting.seeThrough?.(read) ?? this.afterEffects(read),
      assign: (node) => this.setting.assign(this, node),
    };
  }

  isLocal(binding: Binding): boolean {
    const { region, scratch, variables } = this.setting;
    const isInside = region.start <= binding.id.start && binding.id.end <= region.end;
    return (
      !variables.has(binding) && (isInside || scratch.includes(binding) || this.locals.has(binding))
    );
  }

  valueOf(binding: Binding): Term | undefined {
    const variable = this.setting.variables.get(binding);
    if (variable) return this.valueOfVariable(variable);
    if (!this.isLocal(binding)) return undefined;
    return this.locals.get(binding) ?? decline(`${binding.name} is read before this step sets it`);
  }

  current(state: State): Term {
    return this.states.get(state) ?? state.term;
  }

  valueOfVariable({ states, isRecord, seed }: Variable): Term {
    if (!isRecord) return this.current(states[0]!);
    const values = states.map((state) => this.current(state));
    const record =
      seed!.op === "array"
        ? array(...values)
        : object(states.map(({ field }, at) => [field!, values[at]!]));
    return { ...record, value: WHOLE_RECORD };
  }

  /** Whether this path keeps a reference to a record that has been taken apart. */
  get leaksRecord(): boolean {
    const kept = [...this.states.values(), ...this.effects.flatMap(termsOfEffect)];
    return kept.some((held) => someTerm(held, ({ value }) => value === WHOLE_RECORD));
  }

  setVariable(variable: Variable, value: Term): void {
    if (!variable.isRecord) {
      this.states.set(variable.states[0]!, value);
      return;
    }
    const fields = value.op === variable.seed!.op ? flatFields(value) : undefined;
    if (fields?.size !== variable.states.length) decline(UNSPLITTABLE);
    for (const state of variable.states)
      this.states.set(state, fields.get(state.field!) ?? decline(UNSPLITTABLE));
  }

  /** A read sees what this path has stored. */
  private afterEffects(read: Term): Term {
    const lookup = asMethod(read, "get");
    const [target, key] = lookup
      ? [lookup.receiver, lookup.args[0]]
      : read.op === "member"
        ? read.args
        : [];
    if (!target) return read;
    for (const effect of this.effects.toReversed()) {
      if (effect.kind === "run" || !same(effect.target, target)) continue;
      if (effect.kind === "store" && same(effect.key, key)) return effect.value;
      if (key?.value !== "get") decline("something is read after it has been changed");
    }
    // Only records of state are taken apart; the user's own literals keep their names.
    return readsState(target) ? project(read) : read;
  }

  /** Binds a name or pattern, remembering the declaration so that a callback can repeat it. */
  declare(target: Node, value: Term, keyword: string, at: number = target.start): void {
    const { file } = this.setting;
    const names = patternTargets(target).map(
      (id) => file.scopes.resolve(id) ?? decline("a pattern assigns elsewhere"),
    );
    const annotation = annotationOf(target);
    const hasExpressions = findAll(
      target,
      (node) => node.type === "AssignmentPattern" || ("computed" in node && node.computed === true),
    );
    for (const part of hasExpressions) {
      const expression =
        part.type === "AssignmentPattern" ? part.right : (part as { key: Node }).key;
      if (
        !isInvariant(this.read(expression)) ||
        someTerm(this.read(expression), ({ via, op }) => !!via || op === "call")
      ) {
        decline("a pattern has a default that depends on the step");
      }
    }
    const isChanged = names.some(
      (binding) =>
        file.scopes
          .referencesIn(binding, this.setting.region)
          .filter((use) => use.writes || use.declares).length > 1,
    );
    const { region } = this.setting;
    const isShared = (binding: Binding): boolean =>
      isChanged || binding.kind === "var" || !contains(region, binding.id);
    if (names.some((binding) => isShared(binding) && isReadLater(file, binding, region, target)))
      decline("a function reads a variable that changes after it is made");
    if (target.type !== "Identifier") this.note(target, value);
    // Written in place, a method would gain a `this`, and a function would lose its name.
    const needsVariable =
      isAnonymousFunction(value.via ? undefined : value.node) ||
      names.some((binding) => isCalled(file, binding));
    const temporary: Temporary = {
      start: at,
      kind: target.type === "Identifier" ? "value" : "pattern",
      keyword: keyword === "const" && isChanged ? "let" : keyword,
      target: file.textOf(target),
      value,
      pattern: target,
      pinned:
        isChanged ||
        needsVariable ||
        (!!annotation && !/(Number|String|Boolean|BigInt)Keyword$/.test(annotation.type)),
      after: [...this.answers.keys()],
    };
    for (const [binding, part] of this.destructure(target, value)) {
      const isNamed = this.keepsNames && !readsState(part);
      const via = { name: binding.name, temporary, value: part };
      this.locals.set(binding, isNamed ? { ...part, casts: undefined, via } : part);
    }
  }

  private destructure(pattern: Node, value: Term): [Binding, Term][] {
    const { file } = this.setting;
    const part = (key: string | number): Term => {
      const read = member(value, key);
      return readsState(value) ? project(read) : read;
    };
    const opaque = (inner: Node): [Binding, Term][] =>
      patternTargets(inner).map((id) => [
        file.scopes.resolve(id)!,
        term("computed", `${file.textOf(id)}@${id.start}`, [value]),
      ]);
    switch (pattern.type) {
      case "Identifier":
        return [[file.scopes.resolve(pattern)!, value]];
      case "ObjectPattern":
        return pattern.properties.flatMap((property) => {
          const key = keyName(property);
          return property.type === "Property" && key !== undefined
            ? this.destructure(property.value, part(key))
            : opaque(property);
        });
      case "ArrayPattern":
        return pattern.elements.flatMap((element, index) =>
          element ? this.destructure(element, part(index)) : [],
        );
      default:
        return opaque(pattern);
    }
  }
}

/** The fields of a literal, with spreads of other literals opened. */
function flatFields(record: Term): Map<string, Term> | undefined {
  if (record.op !== "object") return fieldsOf(record);
  const fields = new Map<string, Term>();
  for (const [index, key] of keysOf(record).entries()) {
    const value = record.args[index]!;
    const entries = key === SPREAD_KEY ? fieldsOf(value) : [[key, value] as const];
    if (!entries) return undefined;
    for (const [name, part] of entries) fields.set(name, part);
  }
  return fields;
}

function isCalled(file: SourceFile, binding: Binding): boolean {
  return file.scopes
    .references(binding)
    .some(({ node }) => calleeOf(file.parent(file.wrapped(node))!) === file.wrapped(node));
}
