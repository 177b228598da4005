import { decline } from "../decline.ts";
import { typeOf } from "../evidence/infer.ts";
import type { Phrase } from "../idioms/phrase.ts";
import { ANSWER, type Chain, type Plan, type Result } from "../idioms/plan.ts";
import type { Subject } from "../idioms/recognise.ts";
import type { Operation, Spelling } from "../libraries/spelling.ts";
import type { State } from "../loops/state.ts";
import type { Node } from "../syntax/ast.ts";
import { SourceFile } from "../syntax/source-file.ts";
import { call, cast, replaceTerm, type Term } from "../terms/term.ts";
import type { Type } from "../terms/type.ts";
import type { CaveatId, Options } from "../types.ts";
import { piece, word, type Constant, type Name, type Replacement, type Word } from "./recipe.ts";

/** What the judge knows of a file, whatever the plan. */
export interface Court {
  file: SourceFile;
  options: Options;
  /** The functions that this file can call for an operation, best first. */
  spellings(operation: Operation): Spelling[];
}

/** What a result turned out to be, as code. */
export interface Given {
  to: Result["to"];
  value: Term;
  /** For a function that goes on after a miss: the test for a hit. */
  when?: Term;
  /** The results after it are computed from it. */
  servesOthers?: boolean;
}

/** What came of laying out one chain. */
export type Layout = { native?: string; readsWell?: boolean } & (
  | { given: Given[] }
  /** One call gives both results. */
  | { pair: [State, State]; value: Term }
  /** Statements of the loop stay a loop's body, so their calls happen as before. */
  | { replacement: Replacement; removed?: Node[] }
);

/** One plan before the judge: the functions and constants that it needs, and what would differ. */
export class Trial {
  readonly file: SourceFile;
  readonly site: Node;
  /** Only hazards.ts adds to these. */
  readonly caveats = new Map<CaveatId, Phrase[]>();
  /** Those of their sentences that only take something ordinary for granted. */
  readonly assumed = new Set<Phrase>();
  readonly functions: Spelling[] = [];
  readonly constants: Constant[] = [];
  /** What the new code calls the loop's inputs, by term id. */
  readonly inputNames = new Map<string, Name>();
  elementName: Name = { given: "element" };
  /** What is read of the chosen element as `?.field`. */
  readonly impliedReads: Term[] = [];
  /** A callback meets the elements in another order, or another number of times, than the loop's step did. */
  revisits = false;
  /** One of the two goes on to elements that the other never reaches. */
  overruns = false;
  /** The chosen element is the last that is looked at. */
  stopsAtHit = false;
  /** One callback hands temporaries to the next in a record. */
  carriesRecord = false;

  constructor(
    readonly court: Court,
    readonly subject: Subject,
    readonly plan: Plan,
    /** Lay it out in the loop's own order of evaluation, even where another reads better. */
    readonly keepsOrder = false,
  ) {
    this.file = court.file;
    this.site = subject.node;
  }

  typeOf(term: Term): Type {
    return typeOf(this.file, term);
  }

  /** The first function for the operation that `suits`: the library's, or else the inline helper. */
  choose(operation: Operation, suits: (spelling: Spelling) => boolean = () => true): Spelling {
    return this.tryChoose(operation, suits) ?? decline(`no ${operation} suits this code`);
  }

  tryChoose(operation: Operation, suits: (spelling: Spelling) => boolean): Spelling | undefined {
    return this.court.spellings(operation).find(suits);
  }

  apply(spelling: Spelling, ...args: Term[]): Term {
    this.functions.push(spelling);
    this.revisits ||= spelling.recomputesKeys ?? false;
    return call(piece({ kind: "function", spelling }), ...(spelling.arrange?.(args) ?? args));
  }

  /** Adds a `!` in TypeScript. */
  present(value: Term): Term {
    return this.file.isTypeScript ? cast(value, "!") : value;
  }

  /** Declares a constant just before the new code, and gives its name. */
  define(words: readonly Word[], value: Term): Term {
    const name = { words };
    this.constants.push({ names: [name], value });
    return word(name);
  }

  /** The chain's results, given the code for its ending. */
  answer({ results }: Chain, code: Term, native?: string): Layout {
    const held = results.length > 1 ? this.define(["result"], code) : code;
    return {
      native,
      given: results.map(({ to, value }) => ({ to, value: replaceTerm(value, ANSWER, held) })),
    };
  }
}
