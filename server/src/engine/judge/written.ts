/** The parts of a recipe that will be written out, each once for every time that it is. */
import { contains, findAll, isFunction, type Node } from "../syntax/ast.ts";
import { isCode } from "../syntax/deferral.ts";
import { factBefore, type Fact } from "../terms/logic.ts";
import { asStatic, isGlobal } from "../terms/match.ts";
import { someTerm, UNDEFINED, type Temporary, type Term } from "../terms/term.ts";
import {
  nameOfTemporary,
  OUTSIDE,
  pieceOf,
  standIn,
  word,
  type Callback,
  type Recipe,
  type Scope,
} from "./recipe.ts";

export interface Written {
  term: Term;
  /** Set where the user's destructuring of `term` is done, and not `term` itself. */
  pattern?: Node;
  /** The tests on the way to it. */
  passed: readonly Fact[];
  /** For a call: what is written as the function. */
  callee?: Term;
  /** The callback of the new code that it is in. */
  callback?: Callback;
  /** It is in a function of the user's, which runs it whenever that is called. */
  isDeferred?: boolean;
  /** The functions and classes of the user's that it is in. */
  within?: readonly Node[];
  /** It is computed for the chosen element alone. */
  isScoped?: boolean;
  /** It is an argument of `Object.fromEntries` or `new Map`, or is spread. */
  isWrapped?: boolean;
}

type Valued = { value: Term; when?: Term };

const facts = (tests: readonly Term[]): Fact[] => tests.map((test) => ({ test, holds: true }));

function writtenAs(term: Term, scope: Scope): Term {
  const other = standIn(term, scope);
  return Array.isArray(other) ? writtenAs(...other) : other ? word(nameOfTemporary(other)) : term;
}

function codeAround({ node, slots, op }: Term, at: number): Node[] {
  if (!node || !/^(syntax|lambda)$/.test(op)) return [];
  const slot = slots?.[at];
  return findAll(node, isCode).filter((code) => !slot || contains(code, slot));
}

/** In the order of evaluation. `implied` is what the code reads of the chosen element by a path of its own. */
export function writtenParts({ constants, replacements }: Recipe, implied: Term[] = []): Written[] {
  const parts: Written[] = [];
  type Place = Omit<Written, "term">;
  const visitCallback = (callback: Callback, outer: Place): void => {
    let place = { ...outer, callback, passed: facts(callback.passed) };
    for (const item of callback.items)
      if (item && "pattern" in item)
        parts.push({ ...place, term: UNDEFINED, pattern: item.pattern });
    for (const { declarations, value, scope } of callback.steps) {
      for (const temporary of declarations)
        visitTemporary(temporary, temporary.value, scope, place);
      visit(value, scope, place);
      place = { ...place, passed: [...place.passed, ...facts([value])] };
    }
  };
  const visitTemporary = (
    { kind, pattern }: Temporary,
    value: Term,
    scope: Scope,
    place: Place,
  ): void => {
    visit(value, scope, place);
    if (kind === "pattern") parts.push({ ...place, term: value, pattern });
  };
  const visit = (term: Term, scope: Scope, place: Place): void => {
    const other = standIn(term, scope);
    if (Array.isArray(other))
      return other[0] === term.via?.value
        ? visitTemporary(term.via.temporary, ...other, place)
        : visit(...other, place);
    if (other) return;
    const own = pieceOf(term);
    if (own?.kind === "scoped")
      visit(own.value, own.scope, { ...place, isScoped: true, passed: facts(own.passed) });
    if (own?.kind === "callback") visitCallback(own, place);
    const wraps =
      term.op === "spread" ||
      !!asStatic(term, "Object", "fromEntries") ||
      (term.op === "new" && isGlobal(term.args[0], "Map"));
    const around = {
      ...place,
      isDeferred: place.isDeferred || isFunction(term.node),
      isWrapped: place.isWrapped || wraps,
    };
    for (const [at, arg] of term.args.entries()) {
      const fact = factBefore(term, at);
      const inner = { ...around, within: [...(place.within ?? []), ...codeAround(term, at)] };

      // A test of the chain's own answer says nothing about an element.
      visit(
        arg,
        scope,
        fact && !someTerm(fact.test, ({ op }) => op === "piece")
          ? { ...inner, passed: [...place.passed, fact] }
          : inner,
      );
    }
    parts.push({
      term,
      ...place,
      callee: term.op === "call" ? writtenAs(term.args[0]!, scope) : undefined,
    });
  };
  const statements = replacements.flatMap((one): Valued[] =>
    one.kind === "statements" ? one.statements : [one],
  );
  for (const { when, value } of [...(constants as Valued[]), ...statements]) {
    if (when) visit(when, OUTSIDE, { passed: [] });
    visit(value, OUTSIDE, { passed: [] });
  }
  for (const value of implied) visit(value, OUTSIDE, { passed: [] });
  return parts;
}
