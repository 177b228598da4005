import { distance } from "fastest-levenshtein";

/** The choice that a slip of the fingers would give this word for, or that it is the start or a form of. */
export function nearestOf(word: string, choices: readonly string[]): string | undefined {
  const bare = (text: string): string => text.toLowerCase().replace(/[-_]/g, "");
  const letters = (text: string): string => [...text].sort().join("");
  const typed = bare(word);
  const isNear = (choice: string): boolean =>
    distance(typed, choice) <= Math.max(typed.length > 2 ? 1 : 0, Math.floor(typed.length / 4)) ||
    letters(typed) === letters(choice) ||
    (typed.length > 3 && choice.startsWith(typed)) ||
    (typed.startsWith(choice) && typed.length - choice.length < 4);
  return choices
    .filter((choice) => isNear(bare(choice)))
    .sort((a, b) => distance(typed, bare(a)) - distance(typed, bare(b)))[0];
}

/** `unknown rule "minby"; did you mean "min-by"?`, with every choice where none is close. */
export function describeUnknown(kind: string, word: string, choices: readonly string[]): string {
  const nearest = nearestOf(word, choices);
  const advice = nearest ? `did you mean "${nearest}"?` : `expected one of ${choices.join(", ")}`;
  return `unknown ${kind} ${JSON.stringify(word)}; ${advice}`;
}
