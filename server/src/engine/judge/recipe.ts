/** A plan laid out as code: which functions, callbacks and statements. Names and text come later. */
import type { Spot } from "../idioms/plan.ts";
import type { Spelling } from "../libraries/spelling.ts";
import type { Loop } from "../loops/loop.ts";
import type { Source } from "../loops/sources/source.ts";
import type { Node } from "../syntax/ast.ts";
import type { Binding } from "../syntax/scopes.ts";
import { term, type Temporary, type Term, type Via } from "../terms/term.ts";

export interface Recipe {
  /** Declared just before the new code. */
  constants: Constant[];
  /** Statements and declarators that go. */
  removed: Node[];
  replacements: Replacement[];
}

export interface Constant {
  /** Several for the parts of a tuple. */
  names: Name[];
  value: Term;
}

export type Replacement =
  /** `following` are statements just after `node` that go with it. */
  | {
      kind: "statements";
      node: Node;
      following: Node[];
      statements: Statement[];
      /** How many of the statements go ahead of the constants, which read what they set. */
      ahead?: number;
    }
  /** `type`: an annotation for the variable that receives it. */
  | ({ kind: "expression"; value: Term; type?: string } & Spot)
  /** The loop walks `value` from now on, and keeps its body. */
  | { kind: "source"; loop: Loop; source: Source; value: Term };

export type Statement =
  /** `target` is such as `const [a, b]`. `binding`: it assigns to a variable that stays. */
  | { kind: "assign"; target: string; value: Term; binding?: Binding }
  | { kind: "return"; value: Term; when?: Term }
  | { kind: "for-of"; name: string; value: Term; body: Node[] };

/** A variable of the new code. One object is one variable, however it comes to be spelt. */
export type Name =
  | { given: string }
  | { input: number; of: Source }
  | { elementOf: Term }
  /** Best first. */
  | { words: readonly Word[] };

export type Word = string | { pluralOf: Term } | { prefix: string; noun: Name };

/** What names mean where a term is written. */
export interface Scope {
  /** What to write for a term, by its id. */
  names: ReadonlyMap<string, Term>;
  /** The temporaries that are declared here, by their start. */
  declared: Pick<ReadonlySet<number>, "has">;
  /** Casts that make up for narrowing that TypeScript no longer sees, by term id. */
  casts: ReadonlyMap<string, string>;
}

export const OUTSIDE: Scope = { names: new Map(), declared: new Set(), casts: new Map() };

export interface Callback {
  /** `parameters`: the items are separate arguments. */
  layout: "single" | "tuple" | "record" | "parameters";
  /** For each item of an element: its name, the user's pattern, or nothing if it is not read. */
  items: ({ name: Name; type?: Node } | { pattern: Node } | undefined)[];
  index?: Name;
  /** Each but the last is a guard, which gives `otherwise` when it fails. */
  steps: { declarations: Temporary[]; value: Term; scope: Scope }[];
  otherwise: Term;
  /** The tests that an element has passed to get here. */
  passed: readonly Term[];
  /** It is written with `function`, for a project that has no arrows. */
  isFunctionExpression?: boolean;
  /** The names of the temporaries that are read. */
  reads: ReadonlySet<string>;
}

export type Piece =
  /** `isField`: it stands as a property's name. */
  | { kind: "name"; name: Name; isField?: boolean }
  | { kind: "function"; spelling: Spelling }
  | ({ kind: "callback" } & Callback)
  /** Something that the loop computed for each element, now computed for one. */
  | { kind: "scoped"; value: Term; scope: Scope; passed: readonly Term[] };

export const piece = (value: Piece): Term => term("piece", value.kind, [], { value });
export const pieceOf = ({ op, value }: Term): Piece | undefined =>
  op === "piece" ? (value as Piece) : undefined;
export const word = (name: Name): Term => piece({ kind: "name", name });
export const field = (name: Name): Term => piece({ kind: "name", name, isField: true });

export const nameOfTemporary = ({ name, temporary }: Via): Name =>
  temporary.coined ?? { given: name };

export const hasStatements = ({ steps }: Callback): boolean =>
  steps.length > 1 || steps[0]!.declarations.length > 0;

/** What is written where a term stands: a declared temporary's name, another term, or the term's own code. */
export function standIn(part: Term, scope: Scope): Via | [Term, Scope] | undefined {
  const { via, id } = part;
  if (via && scope.declared.has(via.temporary.start)) return via;
  const named = via && part.op === "input" ? undefined : scope.names.get(id);
  if (!named) return via && [via.value, scope];
  return [named, { ...scope, names: new Map([...scope.names].filter(([other]) => other !== id)) }];
}
