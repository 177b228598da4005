/** Words about the user's code. The code stays a term until a finding is shown. */
import { testsOfStages, type Stage } from "../loops/pipeline.ts";
import { firstListOf, type Source } from "../loops/sources/source.ts";
import { and } from "../terms/logic.ts";
import type { Term } from "../terms/term.ts";

export interface Quote {
  code: Term;
  /** What to say if the code cannot be written in a few words. */
  orElse?: string;
  /** A temporary that only names a key does not survive the rewrite, so a short value is spelt out. */
  isKey?: boolean;
}

/** Stands for what the loop calls an element, if that is a word. */
export const ELEMENT = Symbol("element");

/** Words that only make sense if all the code in them can be quoted. */
export interface Clause {
  clause: Phrase;
  orElse: string;
}

export type Phrase = readonly (string | Quote | Clause | typeof ELEMENT)[];

/** A template whose terms are quoted as code. */
export function phrase(
  words: TemplateStringsArray,
  ...parts: (Phrase[number] | Phrase | Term)[]
): Phrase {
  return words.flatMap((text, at): Phrase => {
    const part = parts[at] ?? [];
    if (typeof part !== "object") return [text, part];
    return "length" in part ? [text, ...part] : [text, "op" in part ? { code: part } : part];
  });
}

export const joined = (phrases: Phrase[], separator: string): Phrase =>
  phrases.flatMap((one, at) => (at > 0 ? [separator, ...one] : one));

export const theKey = (code: Term): Phrase => [{ code, isKey: true, orElse: "key" }];

/** For a caveat, where it is the subject. */
export const aKey = (code: Term): Phrase => [{ code, isKey: true, orElse: "a key" }];

export const either = (clause: Phrase, orElse: string): Phrase => [{ clause, orElse }];

/** " by price", or nothing where the element is its own key. */
export const byKey = (key: Term): Phrase =>
  key.op === "input" && !key.via ? [] : either(phrase` by ${theKey(key)}`, " by a key");

export const theList = (source: Source): Phrase =>
  source.shape.kind === "range"
    ? ["the list"]
    : [{ code: firstListOf(source), orElse: "the list" }];

export const theLists = (lists: Term[]): Phrase =>
  either(
    phrase`${joined(
      lists.slice(0, -1).map((code) => [{ code }]),
      ", ",
    )} and ${lists.at(-1)!}`,
    "the lists",
  );

export const theTests = (stages: readonly Stage[]): Phrase => [
  { code: and(...testsOfStages(stages)), orElse: "a test holds" },
];
