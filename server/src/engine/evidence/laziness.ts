/** Sources that make their elements as they are asked for. */
import type { FunctionNode } from "../syntax/ast.ts";
import { functionBehind } from "../syntax/effects.ts";
import { SourceFile } from "../syntax/source-file.ts";
import { asMethod } from "../terms/match.ts";
import type { Term } from "../terms/term.ts";
import { typeOf } from "./infer.ts";

/** The generator function of this file whose call gave the list. */
export function generatorBehind(file: SourceFile, list: Term): FunctionNode | undefined {
  const made = list.binding ? file.scopes.constantValue(list.binding) : list.node;
  const maker = made?.type === "CallExpression" ? functionBehind(file, made.callee) : undefined;
  return maker?.generator ? maker : undefined;
}

/** The iterators of arrays, Sets and Maps only hand out what is there. */
export function isMadeOnDemand(file: SourceFile, list: Term): boolean {
  return (
    /^(iterator|iterable)$/.test(typeOf(file, list).kind) &&
    !asMethod(list, "keys", "values", "entries", "matchAll")
  );
}
