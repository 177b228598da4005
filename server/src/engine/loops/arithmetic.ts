import { attempt } from "../decline.ts";
import { contains, methodCall, unwrap, type Node } from "../syntax/ast.ts";
import { purityOf } from "../syntax/effects.ts";
import { changesIn } from "../syntax/places.ts";
import type { Binding } from "../syntax/scopes.ts";
import { readTerm, readThrough } from "../terms/read.ts";
import { INDEX, someTerm, type Term } from "../terms/term.ts";
import type { Loop } from "./loop.ts";
import { codeBetween, isStable } from "./stability.ts";

export type LoopHead = Pick<Loop, "file" | "node" | "index" | "constants" | "counter">;

/**
 * Reads a bound or subscript in terms of INDEX, seeing through the body's constants and through
 * lengths that were cached before the loop.
 */
export function readArithmetic(loop: LoopHead, node: Node): Term | undefined {
  const { file } = loop;
  if (node === loop.counter?.inlineStep) return INDEX;
  const follow = (binding: Binding, value: Node): boolean => {
    if (contains(loop.node, binding.id)) return purityOf(file, value) === "pure";
    if (!isLengthArithmetic(loop, value)) return false;
    const verdicts = file.once(followed);
    const key = `${loop.node.start} ${binding.id.start}`;
    if (!verdicts.has(key)) {
      const between = codeBetween(file, binding.declaration, loop.node);
      verdicts.set(
        key,
        !!between &&
          isStable(file, readTerm(file, value), changesIn(file, [...between, loop.node])),
      );
    }
    return verdicts.get(key)!;
  };
  const known = (binding: Binding): Term | undefined =>
    binding === loop.index ? INDEX : loop.constants.get(binding);
  return attempt(() => readThrough(file, node, follow, known));
}

/** Whether a cached value is still current, by loop and variable. */
const followed = (): Map<string, boolean> => new Map();

function isLengthArithmetic({ file }: LoopHead, value: Node): boolean {
  const node = unwrap(value);
  const receiver = methodCall(node)?.receiver;
  const isNumeric =
    node.type === "BinaryExpression" ||
    (node.type === "MemberExpression" && file.textOf(node).endsWith(".length")) ||
    (!!receiver && file.scopes.isGlobal(receiver, "Math"));
  return isNumeric && purityOf(file, node) === "pure";
}

/** It reads nothing that the loop declares, so it means the same outside. */
export function isFromOutside(loop: LoopHead, value: Term): boolean {
  return !someTerm(
    value,
    ({ op, binding }) => op === "input" || (!!binding && contains(loop.node, binding.id)),
  );
}
