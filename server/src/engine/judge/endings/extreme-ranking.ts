/** No function takes the extreme by two keys, so the elements are sorted by both. */
import { decline } from "../../decline.ts";
import { mayBeText } from "../../evidence/hints.ts";
import type { Direction, Extreme } from "../../idioms/extremes/ordering.ts";
import { unary, type Term } from "../../terms/term.ts";
import * as hazard from "../hazards.ts";
import { Trial } from "../trial.ts";

type Rank = Pick<Extreme, "key" | "direction">;

/** The keys to sort by, in one direction: a number that runs the other way is negated. */
export function rankingBy(
  trial: Trial,
  first: Rank,
  second: Rank,
): { direction: Direction; keys: Term[] } {
  for (const { key } of [first, second]) {
    if (!/^(number|string|bigint|boolean|unknown)$/.test(trial.typeOf(key).kind))
      decline("equal keys need not be the same object");
    hazard.unorderedKey(trial, key);
  }
  trial.revisits = true;
  if (first.direction === second.direction)
    return { direction: first.direction, keys: [first.key, second.key] };
  const mayBeNumber = ({ key }: Rank): boolean => {
    const { kind } = trial.typeOf(key);
    return kind === "number" || (kind === "unknown" && !mayBeText(trial.file, key));
  };
  const negated =
    [second, first].find(mayBeNumber) ?? decline("a key that is not a number runs the other way");
  hazard.mayNotBeNumber(trial, negated.key);
  return {
    direction: (negated === first ? second : first).direction,
    keys: [first, second].map((rank) => (rank === negated ? unary("-", rank.key) : rank.key)),
  };
}
