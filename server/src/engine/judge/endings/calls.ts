/** Endings that are one call of a function from the tables. */
import * as hazard from "../hazards.ts";
import { decline } from "../../decline.ts";
import { typeFromAnnotation } from "../../evidence/annotations.ts";
import type { EndingOf } from "../../idioms/endings.ts";
import { ANSWER, isState, type Chain } from "../../idioms/plan.ts";
import { spellingsOf } from "../../libraries/index.ts";
import { areFilters } from "../../loops/pipeline.ts";
import type { State } from "../../loops/state.ts";
import { annotationOf, type NodeOf } from "../../syntax/ast.ts";
import { numberOf } from "../../terms/match.ts";
import { cast, member, replaceTerm, same, unary } from "../../terms/term.ts";
import { elementOf, isKind } from "../../terms/type.ts";
import { narrowingsOf } from "../chain/narrowing.ts";
import { Stream } from "../chain/stream.ts";
import { acceptsTests, providesIndex } from "../chain/suitability.ts";
import { Trial, type Layout } from "../trial.ts";
import { castForHalves } from "./halves.ts";

export function plainCall(
  trial: Trial,
  chain: Chain,
  { operation, callbacks, keeps }: EndingOf<"call">,
): Layout {
  const narrowed = callbacks.flatMap((test) => narrowingsOf(trial.file, test));
  const types = narrowed.some(({ subject }) => same(subject, keeps)) && castForHalves(trial, chain);
  const { passesIndex } = spellingsOf("inline", operation)[0] ?? {};
  const stream = new Stream(trial, chain, {
    each: callbacks,
    chosen: keeps && [keeps],
    passesIndex,
  });
  if (keeps && !stream.isElement(keeps) && !stream.isRebuiltBy(keeps))
    decline("the result holds something other than the elements");
  const spelling = trial.choose(
    operation,
    (one) =>
      acceptsTests(trial, one, callbacks) &&
      callbacks.every((value) => !passesIndex || providesIndex(one, chain, value)),
  );
  const value = trial.apply(
    spelling,
    stream.into(spelling),
    ...callbacks.map((one) => stream.callback(one)),
  );
  const halves = chain.results.flatMap((result, at) =>
    isState(result.to) && same(result.value, member(ANSWER, at)) ? result.to : [],
  );
  return halves.length === 2
    ? {
        pair: halves as [State, State],
        value: types ? cast(value, types) : value,
        readsWell: !!types,
      }
    : trial.answer(chain, value);
}

export function total(trial: Trial, chain: Chain, ending: EndingOf<"sum">): Layout {
  const { seed, addend, subtracts, isPrepended, isRegrouped } = ending;
  if (
    !isKind(trial.typeOf(seed), "number") ||
    !/^(number|unknown)$/.test(trial.typeOf(addend).kind)
  )
    decline("what is added is not a number");
  const stream = new Stream(trial, chain, {
    each: [addend],
    passesIndex: true,
    anyOrder: areFilters(chain.stages),
  });
  const isPlain = stream.isElement(addend) && !stream.isNarrowedElement(addend);
  const spelling = trial.choose(isPlain ? "sum" : "sumBy", (one) =>
    providesIndex(one, chain, addend),
  );
  const isReordered = numberOf(seed) !== 0 || subtracts || isRegrouped || chain.source.backwards;
  if (spelling.addsAsNumbers) hazard.unorderedKey(trial, addend);
  hazard.missingAddend(trial, addend, spelling);
  if (isReordered || isPrepended || spelling.startsFromFirst || spelling.addsAsNumbers)
    hazard.mayNotBeNumber(trial, addend);
  if (isReordered) hazard.reorderedSum(trial, addend, seed);
  // A cast on the seed gave the total its brand.
  const written = seed.node && trial.file.parent(seed.node);
  const type = written?.type === "TSAsExpression" ? written.typeAnnotation : undefined;
  const brand =
    type?.type === "TSTypeReference" &&
    trial.file.textOf(type) !== "const" &&
    ` as ${trial.file.textOf(type)}`;
  const added = trial.apply(
    spelling,
    stream.into(spelling),
    ...(isPlain ? [] : [stream.callback(addend)]),
  );
  if (!brand) return trial.answer(chain, added);
  const { to, value } = chain.results[0]!;
  return { given: [{ to, value: cast(replaceTerm(value, ANSWER, added), brand) }] };
}

export function sorted(trial: Trial, chain: Chain, { keys }: EndingOf<"sort">): Layout {
  const { file } = trial;
  const { declarator, list, isInconsistent, keepsUnordered } = trial.subject.sorting!;
  const declared = declarator && annotationOf((declarator as NodeOf<"VariableDeclarator">).id);
  if (typeFromAnnotation(file, declared).tuple) decline("the sorted list is declared as a tuple");
  const isDescending = keys.every(({ descending }) => descending);
  const written = keys.map(({ key, descending, subtracts }) => {
    if (descending === isDescending) return key;
    return subtracts ? unary("-", key) : decline("a key that is not a number runs the other way");
  });
  const stream = new Stream(trial, chain, { each: [], isPaired: true });
  const holdsObjects = elementOf(trial.typeOf(list)).kind === "object";
  const spelling = trial.choose(
    isDescending ? "sortByDescending" : "sortBy",
    ({ typing }) => typing !== "objects-only" || !file.isTypeScript || holdsObjects,
  );
  if (isInconsistent) hazard.unstableSort(trial);
  for (const { key, subtracts } of keys) {
    if (subtracts) hazard.coercedKey(trial, key);
    if (spelling.missing || isInconsistent || !keepsUnordered) hazard.unorderedKey(trial, key);
  }
  return trial.answer(
    chain,
    trial.apply(spelling, stream.into(spelling), ...written.map((key) => stream.callback(key))),
  );
}
