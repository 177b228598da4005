import type { FunctionNode, Node } from "../syntax/ast.ts";
import type { Binding } from "../syntax/scopes.ts";
import type { SourceFile } from "../syntax/source-file.ts";
import type { Polynomial } from "../terms/polynomial.ts";
import type { Term } from "../terms/term.ts";
import type { Range } from "../types.ts";

export const CALLBACK_FORMS = [
  "forEach",
  "reduce",
  "map",
  "flatMap",
  "filter",
  "some",
  "every",
  "findIndex",
] as const;

export type Form = "for-of" | "for-in" | "for" | "while" | (typeof CALLBACK_FORMS)[number];

/** An index that runs from `first` up to, but not including, `end`. */
export interface Counter {
  first: Polynomial;
  end: Polynomial;
  step: Term;
  /** It visits the same indexes, last one first. */
  backwards: boolean;
  /** The number of steps, where the code spells that out. */
  count?: Term;
  /** `first` and `end` as the code spells them, for an index that runs forwards. */
  written?: { from: Term; until: Term };
  /** The `i++` of `items[i++]`. */
  inlineStep?: Node;
}

/** How a list was walked, which decides what else would have worked in its place. */
export type Access = "iteration" | "spread" | "index" | "method";

/** A private copy of a list, from whose front each step splices a piece. */
export interface Drain {
  list: Term;
  access: Access;
  size: Term;
  splice: Node;
  /** It slices the piece and then the rest, so the list need not be private. */
  isSliced?: boolean;
}

/** `optional` is `list?.forEach`, `from-right` a reduceRight, and `at-least-once` a `do…while`. */
export type Manner = "optional" | "from-right" | "at-least-once" | "lodash";

/** Any way of writing a loop, with its parts named alike. */
export interface Loop {
  file: SourceFile;
  form: Form;
  /** The loop statement or the call. */
  node: Node;
  /** The statement to replace, with its label. A loop that gives a value has none. */
  statement?: Node;
  label?: string;
  head: Range;
  body: Node;
  /** The body without the index's step. An arrow's expression counts as one statement. */
  statements: Node[];
  /** The statement at the end of the body that steps the index. */
  stepStatement?: Node;
  /** Further tests in the loop's head. */
  conditions: Node[];
  callback?: FunctionNode;
  /** What is iterated, unless there is a counter. */
  over?: Term;
  counter?: Counter;
  drain?: Drain;
  /** The name or pattern that receives each element. */
  element?: Node;
  index?: Binding;
  /** Variables of the head that keep one value: a cached length, or a callback's list parameter. */
  constants: Map<Binding, Term>;
  /** Variables that a `for` head sets, and the body goes on to change. */
  seededInHead?: Binding[];
  /** How it differs from a plain walk of its list. */
  manner?: Manner;
  accumulator?: Node;
  seed?: Node;
}

/** The code that runs at every step. */
export const stepsOf = (loop: Loop): Node[] => [...loop.conditions, ...loop.statements];
