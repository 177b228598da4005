import type { Node } from "../syntax/ast.ts";
import type { Binding } from "../syntax/scopes.ts";
import type { Term } from "../terms/term.ts";
import { Frame } from "./frame.ts";
import type { Loop } from "./loop.ts";
import type { Tree } from "./paths.ts";

export type Then = (frame: Frame) => Tree;

/** What `return`, `continue` and `break` mean in the body being run. */
export interface Exits {
  label?: string;
  skipped: readonly Node[];
  /** The variable that is returned just after the loop, so that returning it early is a `break`. */
  returnedAfter?: Binding;
  onReturn(frame: Frame, value: Term | undefined): Tree;
}

/** What the executor's parts need of it. */
export interface Runner {
  readonly modelledCalls: Set<Node>;
  branch(frame: Frame, test: Term, yes: Then, no: Then): Tree;
  choose(frame: Frame, value: Term, then: (frame: Frame, value: Term) => Tree): Tree;
  declare(frame: Frame, target: Node, value: Term, keyword: string): void;
  runSteps(frame: Frame, loop: Loop, exits: Exits): Tree;
}
