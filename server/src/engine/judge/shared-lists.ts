import * as hazard from "./hazards.ts";
import { stepsOf, type Loop } from "../loops/loop.ts";
import { listsOf, type Source } from "../loops/sources/source.ts";
import { contains } from "../syntax/ast.ts";
import { impureCallsIn, suspends } from "../syntax/effects.ts";
import type { SourceFile } from "../syntax/source-file.ts";
import { changedBy } from "../syntax/writes.ts";
import { isPath, propertyName } from "../terms/match.ts";
import type { Term } from "../terms/term.ts";
import type { Trial } from "./trial.ts";

/**
 * A loop sees changes that its calls make to the list; a rewrite walks the list as it was.
 * That can only be told to matter where other code in the file does change the list.
 */
export function judgeSharedLists(trial: Trial, loop: Loop, source: Source): void {
  const { file } = trial;
  const shared = listsOf(source).find((list) => isChangedElsewhere(file, loop, list));
  if (!shared) return;
  const runsOtherCode = stepsOf(loop).some(
    (step) =>
      suspends(step) || impureCallsIn(file, step).some((call) => changedBy(call).length === 0),
  );
  if (runsOtherCode) hazard.listChangedByCall(trial, shared);
}

function isChangedElsewhere(file: SourceFile, { node: loop }: Loop, list: Term): boolean {
  if (!isPath(list)) return false;
  if (list.binding) {
    const home = file.enclosingFunction(loop);
    return file.scopes.references(list.binding).some(({ node, writes, declares }) => {
      if (declares || file.enclosingFunction(node) === home || contains(loop, node)) return false;
      return (
        writes ||
        file
          .ancestors(node)
          .slice(0, 2)
          .some((above) => changedBy(above).some((target) => contains(target, node)))
      );
    });
  }
  return file.once(resizedProperties).has(propertyName(list) ?? "");
}

function resizedProperties({ text }: SourceFile): Set<string> {
  const calls = text.matchAll(/\.([\w$#]+)\s*\.(?:push|pop|shift|unshift|splice)\(/g);
  return new Set(Array.from(calls, ([, name]) => name!));
}
