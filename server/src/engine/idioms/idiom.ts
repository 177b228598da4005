import type { Glance } from "../loops/glance.ts";
import type { Loop } from "../loops/loop.ts";
import type { Pipeline } from "../loops/pipeline.ts";
import type { Sorting } from "../loops/sorting.ts";
import type { Source } from "../loops/sources/source.ts";
import type { Survey } from "../loops/sources/subscripts.ts";
import type { Node } from "../syntax/ast.ts";
import { SourceFile } from "../syntax/source-file.ts";
import type { Phrase } from "./phrase.ts";
import type { Plan } from "./plan.ts";
import type { Rule } from "./rule.ts";

/**
 * One file's contribution: its rules, and a hook for each kind of code that it reads. A hook
 * returns undefined for code that is not its idiom, and declines code that is but has no plan.
 */
export interface Idiom {
  /** Every rule that its plans name. It is not tried where none of them would be shown. */
  rules: Rule[];
  ending?: EndingHook;
  source?: SourceHook;
  sorted?(sorting: Sorting): Plan | undefined;
  /** For a call that is neither a loop nor a sort. `text` finds it, from its receiver or its dot on, with no lookahead. */
  call?: { text: RegExp; plan(file: SourceFile, node: Node): Plan | undefined };
}

export interface LoopHook {
  /** False only if it cannot match. A loop that no rule needs is never lifted. */
  needs(glance: Glance): boolean;
}

export interface EndingHook extends LoopHook {
  plan(pipeline: Pipeline): Plan | undefined;
  /** It explains a look at a neighbour or the index better than a source idiom would. */
  outranksSources?: boolean;
  /** A reading of the source that only this ending understands. */
  ownSource?: SourceHook["find"];
  /** It also improves on a call of `filter`: one that takes the index, or one that this text finds. */
  readsFilters?: RegExp;
}

/** A source composes with every ending, and gives the finding the idiom's first rule. */
export interface SourceHook extends LoopHook {
  find(loop: Loop, survey: Survey): Source | undefined;
  computes(source: Source): Phrase;
}
