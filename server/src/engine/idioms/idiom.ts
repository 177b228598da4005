import type { Loop } from "../loops/loop.ts";
import type { Pipeline } from "../loops/pipeline.ts";
import type { Sorting } from "../loops/sorting.ts";
import type { Source } from "../loops/sources/source.ts";
import type { Survey } from "../loops/sources/subscripts.ts";
import type { Change } from "../rewrite/change.ts";
import type { Draft } from "../rewrite/draft.ts";
import type { Request, Stream } from "../rewrite/stream.ts";
import type { Node } from "../syntax/ast.ts";
import type { Term } from "../terms/term.ts";
import type { Level } from "../types.ts";

/** A rule as users meet it. Its page, `loopless explain` and a test are all made from this. */
export interface Rule {
  id: string;
  level: Exclude<Level, "off">;
  summary: string;
  /** Ruby's name for it. */
  ruby: string;
  /** JavaScript, rewritten with inline helpers. `after` leaves the helpers' definitions out. */
  example: { before: string; after: string };
}

export interface Proposal {
  rule: Rule;
  /** Completes "This loop …", in the user's names. */
  computes: string;
  /** What the rewrite uses, where that is no library function: "find". */
  native?: string;
  change: Change;
  /** The old code reads well enough to lower the finding to a hint. */
  readsWell?: boolean;
  /** The body stays a loop body, so its calls happen as before. */
  keepsBody?: boolean;
}

/** What an ending writes with. */
export interface Writer {
  draft: Draft;
  /** The source and stages as a chain. `source` replaces the loop's own. */
  stream(request: Partial<Request> & Pick<Request, "each">, source?: Source): Stream;
}

export interface SourceIdiom {
  rule: Rule;
  find(loop: Loop, survey: Survey): Source | undefined;
  spell(draft: Draft, source: Source, loop: Loop): Term;
  computes(draft: Draft, source: Source): string;
}

/**
 * One file's contribution. Each hook returns undefined for code that is not its idiom, and
 * declines code that is but cannot be rewritten.
 */
export interface Idiom {
  rules: Rule[];
  source?: SourceIdiom;
  ending?(pipeline: Pipeline, writer: Writer): Proposal | undefined;
  /** The ending explains a look at a neighbour or the index better than a source idiom would. */
  outranksSources?: boolean;
  /** The ending also improves on a `filter` call over a plain list. */
  readsFilters?: boolean;
  sorted?(sorting: Sorting, writer: Writer): Proposal | undefined;
  /** For a call that is neither a loop nor a sort. */
  call?(node: Node, draft: Draft): Proposal | undefined;
}
