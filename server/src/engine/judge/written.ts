/** The parts of a recipe that will be written out, each once for every time that it is. */
import { isFunction } from "../syntax/ast.ts";
import { asStatic, isGlobal } from "../terms/match.ts";
import type { Term } from "../terms/term.ts";
import { OUTSIDE, pieceOf, standIn, type Callback, type Recipe, type Scope } from "./recipe.ts";

export interface Written {
  term: Term;
  /** The callback of the new code that it is in. */
  callback?: Callback;
  /** It is in a function of the user's, which runs it whenever that is called. */
  isDeferred?: boolean;
  /** It is computed for the chosen element alone. */
  isScoped?: boolean;
  /** It is an argument of `Object.fromEntries` or `new Map`, or is spread. */
  isWrapped?: boolean;
}

type Valued = { value: Term; when?: Term };

export function writtenParts({ constants, replacements }: Recipe): Written[] {
  const parts: Written[] = [];
  const visit = (term: Term, scope: Scope, place: Omit<Written, "term">): void => {
    const other = standIn(term, scope);
    if (other) return Array.isArray(other) ? visit(...other, place) : undefined;
    const own = pieceOf(term);
    if (own?.kind === "scoped") visit(own.value, own.scope, { ...place, isScoped: true });
    if (own?.kind === "callback") {
      for (const step of own.steps) {
        for (const { value } of [...step.declarations, step])
          visit(value, step.scope, { ...place, callback: own });
      }
    }
    const wraps =
      term.op === "spread" ||
      !!asStatic(term, "Object", "fromEntries") ||
      (term.op === "new" && isGlobal(term.args[0], "Map"));
    const inner = {
      ...place,
      isDeferred: place.isDeferred || isFunction(term.node),
      isWrapped: place.isWrapped || wraps,
    };
    for (const arg of term.args) visit(arg, scope, inner);
    parts.push({ term, ...place });
  };
  const statements = replacements.flatMap((one): Valued[] =>
    one.kind === "statements" ? one.statements : [one],
  );
  for (const { when, value } of [...(constants as Valued[]), ...statements]) {
    if (when) visit(when, OUTSIDE, {});
    visit(value, OUTSIDE, {});
  }
  return parts;
}
