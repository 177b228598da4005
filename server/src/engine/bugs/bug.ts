import type { LoopHook } from "../idioms/idiom.ts";
import type { Rule } from "../idioms/rule.ts";
import type { Loop } from "../loops/loop.ts";
import { methodCall, type Node } from "../syntax/ast.ts";
import type { Edit } from "../types.ts";

export interface Report {
  /** Names the input on which the code goes wrong. */
  message: string;
  /** It changes behaviour on purpose, so it is only ever a quick fix. */
  repair?: { title: string; edits: Edit[] };
}

/** A mistake that hides in a loop. The rule's example shows its repair. */
export interface Bug extends LoopHook {
  rule: Rule;
  inspect(loop: Loop): Report | undefined;
}

const QUOTE_LENGTH = 40;

export function quote({ file }: Loop, range: { start: number; end: number }): string {
  const text = file.textOf(range).replace(/\s+/g, " ");
  return text.length > QUOTE_LENGTH ? `${text.slice(0, QUOTE_LENGTH - 1)}…` : text;
}

/** A comparison by size, or a call of `min` or `max`. */
export function isOrdering(node: Node): boolean {
  if (node.type === "BinaryExpression") return /^[<>]=?$/.test(node.operator);
  return node.type === "CallExpression" && /^m(in|ax)$/.test(methodCall(node)?.name ?? "");
}
