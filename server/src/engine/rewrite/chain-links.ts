/** A chain that the user laid out one call to a line goes on that way. */
import { standIn, type Scope } from "../judge/recipe.ts";
import type { SourceFile } from "../syntax/source-file.ts";
import type { Term } from "../terms/term.ts";

const NEXT_LINK = /[ \t]*\r?\n([ \t]*)\./y;

/** The extra indentation of a new method call that gets a line of its own, if it does. */
export function marginOfLink(file: SourceFile, call: Term, scope: Scope): string | undefined {
  if (call.op !== "call") return undefined;
  const [callee, ...args] = call.args as [Term, ...Term[]];
  if (callee.op !== "member" || callee.node) return undefined;
  const owner = callee.args[0]!;
  if (owner.casts || standIn(owner, scope)) return undefined;
  if (!owner.node) return marginOfLink(file, owner, scope);
  const spansLines = ({ node }: Term): boolean => !!node && file.textOf(node).includes("\n");
  if (![owner, ...args].some(spansLines)) return undefined;
  NEXT_LINK.lastIndex = owner.node.end;
  return NEXT_LINK.exec(file.text)?.[1]!.slice(file.indentationAt(owner.node.start).length);
}
