/** What spoils `find`, `some` and their kin. */
import type { EndingOf } from "../../idioms/endings.ts";
import { isIdiomatic } from "../../loops/sources/source.ts";
import { asMethod } from "../../terms/match.ts";
import { findTerms, type Term } from "../../terms/term.ts";
import { pieceOf, type Callback, type Recipe } from "../recipe.ts";
import { Trial } from "../trial.ts";
import type { Written } from "../written.ts";
import { blemish, sizeOf, type Blemish } from "./clarity.ts";

/** What the new code is made of. */
export interface Makeup {
  added: Term[];
  callbacks: Written[];
  /** The callbacks that have statements. */
  blocks: Written[];
  copiesCollection: boolean;
}

/** Both answers of a search, in characters, beyond which a conditional hides them. */
const LONG_ANSWERS = 70;

export function blemishesOfSearch(
  { file, plan }: Trial,
  recipe: Recipe,
  { method }: EndingOf<"search">,
  { added, callbacks, blocks, copiesCollection }: Makeup,
): Blemish[] {
  const { source, results } = plan.chains[0]!;
  const { value, otherwise } = results[0]!;
  const isFind = method === "find";
  const walksEntries = source.shape.kind === "entries";
  const answers = otherwise ? sizeOf(file, value) + sizeOf(file, otherwise) : 0;
  return [
    ...blemish(blocks.length > 0 && isIdiomatic(source), 1, "the test has statements"),
    ...blemish(
      /^(some|every)$/.test(method) && source.usesIndex,
      otherwise ? 1 : 2,
      "the test still goes by the index",
    ),
    ...blemish(copiesCollection, 2, "it copies a whole collection to stop at one element"),
    ...blemish(
      callbacks.some(({ term }) => testsByChoice(term)),
      1,
      "the test branches",
    ),
    ...blemish(
      isFind && walksEntries && added.some((term) => asMethod(term, "entries")),
      2,
      "it finds a pair to take half of it",
    ),
    ...blemish(callbacks.length > 1, 2, "it maps every element to find one"),
    ...blemish(
      isFind && recipe.constants.length > 0,
      walksEntries || blocks.length > 0 || !otherwise ? 2 : 1,
      "the hit needs a variable and a test",
    ),
    ...blemish(answers > LONG_ANSWERS, 2, "two long answers share a conditional"),
  ];
}

const testsByChoice = (callback: Term): boolean =>
  (pieceOf(callback) as Callback).steps.some(
    ({ value }) => findTerms(value, ({ op, node }) => op === "conditional" && !node).length > 0,
  );
