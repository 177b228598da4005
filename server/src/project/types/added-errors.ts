/** Which of the compiler's complaints about a changed text are new. */
import type { Diagnostic } from "typescript/sync";
import { offsetAfter } from "../../engine/rewrite/edits.ts";
import type { Edit } from "../../engine/types.ts";

/** A module, or Node's `require`, that is not installed. */
const UNRESOLVED = [2307, 2792, 2580, 2591];
/** A parameter or a value that has no type, as follows from such a module. */
const UNTYPED = [7006, 7031, 18046, 2571];

/** `edits` lead from the text of `before` to that of `after`. */
export function addedError(
  before: readonly Diagnostic[],
  after: readonly Diagnostic[],
  edits: readonly Edit[],
): Diagnostic | undefined {
  const lacksModules = after.some(({ code }) => UNRESOLVED.includes(code));
  const isExcused = ({ code }: Diagnostic): boolean =>
    lacksModules && (UNRESOLVED.includes(code) || UNTYPED.includes(code));
  const isEdited = ({ pos, end }: Diagnostic): boolean =>
    edits.some((edit) => edit.start <= end && pos <= edit.end);
  const matchers: ((old: Diagnostic, now: Diagnostic) => boolean)[] = [
    (old, now) => offsetAfter(edits, old.pos) === now.pos,
    (old, now) => isEdited(old) && old.text === now.text,
    // An error in the loop moves with its code, and may now call things by other names.
    isEdited,
  ];
  const unmatched = [...before];
  let added = after.filter((one) => !isExcused(one));
  for (const matches of matchers) {
    added = added.filter((now) => {
      const at = unmatched.findIndex((old) => old.code === now.code && matches(old, now));
      return at < 0 || !unmatched.splice(at, 1);
    });
  }
  return added[0];
}
