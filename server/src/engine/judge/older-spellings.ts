/** Other ways to say the same, for a project that lacks `??` or arrows, or cannot spread an iterable. */
import { isArray } from "../evidence/guards.ts";
import { isPath } from "../terms/match.ts";
import {
  array,
  binary,
  conditional,
  literal,
  method,
  spread,
  term,
  variable,
  type Term,
} from "../terms/term.ts";
import { mayWrite } from "./editions.ts";
import { piece, pieceOf, type Recipe, type Replacement, type Word } from "./recipe.ts";
import type { Trial } from "./trial.ts";

/** `value ?? fallback`, for a value that is computed first in its statement. `words` can name it. */
export function orElse(trial: Trial, value: Term, fallback: Term, words: Word[]): Term {
  if (mayWrite(trial, "?. and ??")) return binary(value, "??", fallback);
  return unlessMissing(trial.define(words, value), fallback);
}

const unlessMissing = (value: Term, fallback: Term): Term =>
  conditional(binary(value, "!=", literal(null)), value, fallback);

/** The recipe, with what the judge itself wrote respelt where the project needs it. */
export function inOlderSpelling(trial: Trial, recipe: Recipe): Recipe {
  const { compiler } = trial.court.options.surroundings;
  if (!compiler?.walksOnlyArrays && mayWrite(trial, "?. and ??")) return recipe;
  const respelt = <Part extends { value: Term }>(part: Part): Part => ({
    ...part,
    value: respell(trial, part.value),
  });
  return {
    ...recipe,
    constants: recipe.constants.map(respelt),
    replacements: recipe.replacements.map((one): Replacement =>
      one.kind === "statements"
        ? { ...one, statements: one.statements.map(respelt) }
        : respelt(one),
    ),
  };
}

function respell(trial: Trial, part: Term): Term {
  const isUsersOwn = part.node || part.via;
  if (isUsersOwn) return part;
  const own = pieceOf(part);
  if (own?.kind === "callback") {
    const steps = own.steps.map((step) => ({ ...step, value: respell(trial, step.value) }));
    return piece({ ...own, steps, isFunctionExpression: needsFunctionExpression(trial) });
  }
  const args = part.args.map((arg) => respell(trial, arg));
  const isSame = args.every((arg, at) => arg === part.args[at]);
  const whole = isSame
    ? part
    : term(part.op, part.name, args, { casts: part.casts, value: part.value });
  const older = olderForm(trial, whole);
  return older ? { ...older, casts: part.casts } : whole;
}

/** Where the loop reads `this` or `arguments`, a `function` would give them another meaning. */
function needsFunctionExpression(trial: Trial): boolean {
  const readsOwner = /\b(this|arguments)\b/.test(trial.file.textOf(trial.site));
  return !mayWrite(trial, "arrow functions") && !readsOwner;
}

function olderForm(trial: Trial, { op, name, args }: Term): Term | undefined {
  const [first, second] = args as [Term, Term];
  // TypeScript does not narrow every path that is read twice.
  const mayBeReadTwice = (): boolean => isPath(first) && !trial.file.isTypeScript;
  if (op === "logical" && name === "??" && !mayWrite(trial, "?. and ??") && mayBeReadTwice())
    return unlessMissing(first, second);
  const { compiler } = trial.court.options.surroundings;
  const cannotSpread = (item: Term): boolean =>
    item.op === "spread" &&
    !item.node &&
    (!mayWrite(trial, "spread") ||
      (!!compiler?.walksOnlyArrays && !isArray(trial.file, item.args[0]!, trial.site)));
  if (op !== "array" || !args.some(cannotSpread)) return undefined;
  const listOf = (item: Term): Term => method(variable("Array"), "from", item.args[0]!);
  if (args.length === 1) return listOf(first);
  const [rest] = second.args as [Term];
  const isSeedAndArray =
    args.length === 2 && first.op !== "spread" && isArray(trial.file, rest, trial.site);
  if (isSeedAndArray) return method(array(first), "concat", rest);
  return array(...args.map((item) => (cannotSpread(item) ? spread(listOf(item)) : item)));
}
