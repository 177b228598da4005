/** What a rule makes of some code. A plan is data: it holds no text, and names no library and no caveat. */
import type { Stage } from "../loops/pipeline.ts";
import type { Source } from "../loops/sources/source.ts";
import type { State } from "../loops/state.ts";
import type { Node } from "../syntax/ast.ts";
import { term, type Term } from "../terms/term.ts";
import type { Ending } from "./endings.ts";
import type { Phrase } from "./phrase.ts";
import type { Rule } from "./rule.ts";

/** In a result, stands for what the chain's ending gives. */
export const ANSWER = term("parameter", "answer");

export interface Plan {
  rule: Rule;
  /** Completes "This loop …". */
  computes: Phrase;
  /** Each walks the source once. Nearly every plan has one. */
  chains: Chain[];
  /** A built-in that its results call, for the message's "use …". The ending names its own. */
  native?: string;
  aftermath?: Aftermath;
  /** State that the first chain gives, and the second reads. */
  intermediate?: State;
  /** Declarators and statements that only served the old code. */
  spent?: Node[];
  /** The old code reads well enough to lower the finding to a hint. */
  readsWell?: boolean;
}

export interface Chain {
  source: Source;
  stages: readonly Stage[];
  ending: Ending;
  results: Result[];
}

export interface Result {
  /** Some state of the loop, the function's caller, or the place of an expression. */
  to: State | "return" | Spot;
  /** In terms of ANSWER. Where the ending picks one element, in terms of that element. */
  value: Term;
  /** What it is if no element is picked. Absent where the old code took one for granted, or went on. */
  otherwise?: Term;
  /** The old code read `list[0]`: undefined for an empty list, whatever its type says. */
  isUnchecked?: boolean;
}

export const isState = (to: Result["to"]): to is State => to !== "return" && "variable" in to;

export interface Spot {
  node: Node;
  /** For `const [first] = …`: the pattern, and the name in it that takes its place. */
  unpacked?: { pattern: Node; target: Node };
}

/** Statements just after the loop that belong to it, and the state that only they read. */
export interface Aftermath {
  following: Node[];
  settled?: State[];
}

/** The loop's own source and stages, with one result. */
export function chainTo(
  { source, stages }: Pick<Chain, "source" | "stages">,
  ending: Ending,
  to: Result["to"],
  value: Term = ANSWER,
): Chain {
  return { source, stages, ending, results: [{ to, value }] };
}
