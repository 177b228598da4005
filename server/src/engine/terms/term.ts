import { decline } from "../decline.ts";
import type { Node } from "../syntax/ast.ts";
import type { Binding } from "../syntax/scopes.ts";
import type { Type } from "./type.ts";

export type Op =
  /** A variable from outside the loop, a global, or `this`. */
  | "name"
  | "literal"
  /** Something that the loop provides: an element, or the index. */
  | "input"
  /** What a piece of state holds when a step begins. */
  | "state"
  | "parameter"
  | "member"
  | "call"
  | "new"
  | "unary"
  | "binary"
  | "logical"
  | "conditional"
  | "array"
  | "object"
  | "spread"
  /** A function that only returns an expression: its parameters, then that expression. */
  | "lambda"
  /** Anything else. Its `args` are what it reads. */
  | "syntax"
  /** The result of statements, so it can be named but not written as an expression. */
  | "computed"
  /** A part of the new code that the judge has laid out. Its `value` says what it is. */
  | "piece";

/**
 * An expression with the loop's temporaries seen through. Terms that compute the same thing have
 * the same `id`, however they were written. A term remembers its text, so it prints as the user's.
 */
export interface Term {
  op: Op;
  /** The operator or name. For an object, its keys joined by KEY_SEPARATOR. */
  name: string;
  args: readonly Term[];
  id: string;
  /** Bit flags for the kinds of part that differ from step to step. */
  reads: number;
  value?: unknown;
  binding?: Binding;
  node?: Node;
  /** Where each of `args` stands inside `node`. */
  slots?: readonly (Node | undefined)[];
  /** TypeScript's trailing `!` or ` as T`, innermost first. */
  casts?: readonly string[];
  /** The temporary that this was read from. */
  via?: Via;
  type?: () => Type;
}

export interface Via {
  name: string;
  temporary: Temporary;
  /** What the name stands for. */
  value: Term;
}

/** A declaration, or statements, inside the loop that a callback can repeat. */
export interface Temporary {
  /** Its position in the file, which also identifies it. */
  start: number;
  /** `value`: one name. `pattern`: a destructuring. `statements`: `value` is the code itself. */
  kind: "value" | "pattern" | "statements";
  /** What stands before the `=`, such as `const [r, g, b]`. */
  keyword: string;
  target: string;
  value: Term;
  pattern?: Node;
  /** It must stay a declaration: it is annotated, changed later, or has defaults. */
  pinned: boolean;
  /** For `statements`: the variables that they change. */
  changes?: readonly string[];
  /** The ids of the tests made before it, without which it may not be safe to compute. */
  after: readonly string[];
  /** The loop had no such variable. These are words for its name. */
  coined?: { words: string[] };
}

export const KEY_SEPARATOR = "\0";
export const COMPUTED_KEY = "[]";
export const SPREAD_KEY = "...";

/** Temporaries that build on each other can double a term's size at every step. */
const MAX_ID_LENGTH = 20_000;

const READS_STATE = 1;
const READS_INPUT = 2;

export function term(
  op: Op,
  name: string,
  args: readonly Term[] = [],
  extra?: Partial<Term>,
): Term {
  let id = `${op}:${name}(`;
  let reads = op === "state" ? READS_STATE : op === "input" ? READS_INPUT : 0;
  for (let at = 0; at < args.length; at++) {
    id += at === 0 ? args[at]!.id : `,${args[at]!.id}`;
    reads |= args[at]!.reads;
  }
  if (id.length > MAX_ID_LENGTH) decline("an expression is too large");
  // Every term has every field, which keeps the code that reads them fast.
  return {
    op,
    name,
    args,
    reads,
    id: extra?.id ?? `${id})`,
    value: extra?.value,
    binding: extra?.binding,
    node: extra?.node,
    slots: extra?.slots,
    casts: extra?.casts,
    via: extra?.via,
    type: extra?.type,
  };
}

export function literal(value: unknown, node?: Node): Term {
  const text = typeof value === "string" ? JSON.stringify(value) : String(value);
  return term("literal", typeof value === "bigint" ? `${text}n` : text, [], { value, node });
}

export const UNDEFINED = literal(undefined);
export const TRUE = literal(true);
export const FALSE = literal(false);
export const ZERO = literal(0);
export const ONE = literal(1);

export const INDEX = term("input", "index", [], {
  type: () => ({ kind: "number", integer: true }),
});

export function variable(name: string, binding?: Binding, node?: Node): Term {
  return term("name", name, [], {
    binding,
    node,
    id: binding && `name:${name}@${binding.id.start}()`,
  });
}

export function member(object: Term, key: Term | string | number, optional = false): Term {
  return term("member", optional ? "?." : ".", [
    object,
    typeof key === "object" ? key : literal(key),
  ]);
}

export const call = (callee: Term, ...args: Term[]): Term => term("call", "", [callee, ...args]);
export const construct = (name: string, ...args: Term[]): Term =>
  term("new", "", [variable(name), ...args]);
export const method = (receiver: Term, name: string, ...args: Term[]): Term =>
  call(member(receiver, name), ...args);
export const unary = (operator: string, operand: Term): Term => term("unary", operator, [operand]);
export const binary = (left: Term, operator: string, right: Term): Term =>
  term(/^(&&|\|\||\?\?)$/.test(operator) ? "logical" : "binary", operator, [left, right]);
export const conditional = (test: Term, yes: Term, no: Term): Term =>
  term("conditional", "", [test, yes, no]);
export const array = (...elements: Term[]): Term => term("array", "", elements);
export const spread = (list: Term): Term => term("spread", "", [list]);

export function object(fields: readonly (readonly [string, Term])[]): Term {
  const keys = fields.map(([key]) => key).join(KEY_SEPARATOR);
  return term(
    "object",
    keys,
    fields.map(([, value]) => value),
  );
}

export function computedObject(entries: [key: Term, value: Term][]): Term {
  const parts = entries.flat();
  return term("object", parts.map(() => COMPUTED_KEY).join(KEY_SEPARATOR), parts);
}

export function cast(value: Term, text: string): Term {
  return value.casts?.at(-1) === text ? value : { ...value, casts: [...(value.casts ?? []), text] };
}

export function same(a: Term | undefined, b: Term | undefined): boolean {
  return a !== undefined && a.id === b?.id;
}

export function someTerm(root: Term, test: (part: Term) => boolean): boolean {
  return test(root) || root.args.some((arg) => someTerm(arg, test));
}

/** The outermost parts that pass `test`. */
export function findTerms(root: Term, test: (part: Term) => boolean): Term[] {
  return test(root) ? [root] : root.args.flatMap((arg) => findTerms(arg, test));
}

export const mentions = (root: Term, part: Term): boolean => root.id.includes(part.id);
export const readsState = (root: Term): boolean => (root.reads & READS_STATE) !== 0;
export const readsInput = (root: Term): boolean => (root.reads & READS_INPUT) !== 0;
/** It is the same at every step. */
export const isInvariant = (root: Term): boolean => !readsState(root) && !readsInput(root);

/** Replaces parts, outermost first. A part that changes forgets the temporary that it came from. */
export function substitute(root: Term, replace: (part: Term) => Term | undefined): Term {
  const replaced = replace(root);
  if (replaced) return replaced;
  const args = root.args.map((arg) => substitute(arg, replace));
  if (args.every((arg, index) => arg === root.args[index])) return root;
  const { node, slots, casts } = root;
  return project(term(root.op, root.name, args, { node, slots, casts }));
}

export function replaceTerm(root: Term, part: Term, replacement: Term): Term {
  return substitute(root, (candidate) => (same(candidate, part) ? replacement : undefined));
}

/** The fields of an object or array literal, unless a spread or computed key hides them. */
export function fieldsOf(record: Term): Map<string, Term> | undefined {
  if (record.op === "array") {
    if (record.args.some(({ op }) => op === "spread")) return undefined;
    return new Map(record.args.map((value, index) => [String(index), value]));
  }
  if (record.op !== "object") return undefined;
  const keys = keysOf(record);
  if (keys.includes(COMPUTED_KEY) || keys.includes(SPREAD_KEY)) return undefined;
  return new Map(keys.map((key, index) => [key, record.args[index]!]));
}

/** A computed key takes two of the object's `args`: the key, then the value. */
export function keysOf(record: Term): string[] {
  return record.args.length === 0 ? [] : record.name.split(KEY_SEPARATOR);
}

/** `{ a: x }.a` is `x`. */
export function project(read: Term): Term {
  const [record, key] = read.args;
  if (read.op !== "member" || key!.op !== "literal") return read;
  return fieldsOf(record!)?.get(String(key!.value)) ?? read;
}
