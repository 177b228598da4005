import { closest, distance } from "fastest-levenshtein";

/** `unknown rule "minby"; did you mean "min-by"?`, with every choice where none is close. */
export function describeUnknown(kind: string, word: string, choices: readonly string[]): string {
  const nearest = closest(word.toLowerCase(), choices);
  const isClose = distance(word.toLowerCase(), nearest) <= Math.max(2, word.length / 2);
  const advice = isClose ? `did you mean "${nearest}"?` : `expected one of ${choices.join(", ")}`;
  return `unknown ${kind} ${JSON.stringify(word)}; ${advice}`;
}
