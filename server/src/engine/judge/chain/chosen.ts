/** Results that come from one chosen element, with what they are when there is none. */
import * as hazard from "../hazards.ts";
import { decline } from "../../decline.ts";
import { isState, type Result } from "../../idioms/plan.ts";
import type { State } from "../../loops/state.ts";
import { isNullish } from "../../terms/match.ts";
import { binary, conditional, member, same, UNDEFINED, type Term } from "../../terms/term.ts";
import { mayWrite } from "../editions.ts";
import { word, type Word } from "../recipe.ts";
import { Trial, type Given } from "../trial.ts";
import { Stream } from "./stream.ts";

/** `picked` gives an element of the stream, or undefined. The results come back in the order to write them. */
export function fromChosen(
  trial: Trial,
  stream: Stream,
  picked: Term,
  results: Result[],
  words: Word[],
): Given[] {
  if (results.some(({ value }) => stream.isNarrowedElement(value)))
    decline("the element's narrowed type would be lost");
  const direct = results.length === 1 ? byPath(trial, stream, picked, results[0]!) : undefined;
  if (direct) return [{ to: results[0]!.to, value: direct }];

  const own = results.find((result) => canHoldElement(stream, result));
  const holder = own ? word({ given: (own.to as State).name }) : trial.define(words, picked);
  const others = results
    .filter((result) => result !== own)
    .map((result) => ({
      to: result.to,
      value: byPath(trial, stream, holder, result) ?? byTest(trial, stream, holder, result),
    }));
  return own
    ? [{ to: own.to, value: byPath(trial, stream, picked, own)!, servesOthers: true }, ...others]
    : others;
}

/** The user's own variable for the element can serve the other results, if it shows when there is none. */
function canHoldElement(stream: Stream, { to, value, otherwise }: Result): boolean {
  if (!isState(to) || !to.variable.binding || to.field || stream.pathTo(value)?.length !== 0)
    return false;
  return (
    !otherwise ||
    same(otherwise, UNDEFINED) ||
    (isNullish(otherwise) && stream.provesElement("truthy"))
  );
}

/** `holder?.field ?? otherwise`, where the value is no more than that. */
function byPath(
  trial: Trial,
  stream: Stream,
  holder: Term,
  { value, otherwise, isUnchecked }: Result,
): Term | undefined {
  const path = stream.pathTo(value);
  if (!path) return undefined;
  if (path.length > 0) trial.impliedReads.push(stream.from(UNDEFINED, value));
  if (!otherwise && !isUnchecked)
    return path.reduce<Term>((owner, key) => member(owner, key), trial.present(holder));
  // Without `??`, an element that is never falsy can take `||`, and any other result a test.
  if (
    otherwise &&
    !mayWrite(trial, "?. and ??") &&
    (path.length > 0 || !same(otherwise, UNDEFINED))
  )
    return path.length === 0 && stream.provesElement("truthy")
      ? binary(holder, "||", otherwise)
      : undefined;
  const read = path.reduce<Term>((owner, key, at) => member(owner, key, at === 0), holder);
  if (!otherwise) return trial.present(read);
  if (same(otherwise, UNDEFINED)) return read;
  if (!stream.proves(value, "present")) {
    if (path.length > 0) return undefined;
    hazard.missingElementReplaced(trial, value, otherwise);
  }
  return binary(read, "??", otherwise);
}

/** `holder ? value : otherwise` */
function byTest(trial: Trial, stream: Stream, holder: Term, { value, otherwise }: Result): Term {
  if (!otherwise) return stream.from(trial.present(holder), value);
  const result = stream.from(holder, value);
  const isFlag = typeof value.value === "boolean" && otherwise.value === !value.value;
  if (isFlag && stream.provesElement("present"))
    return binary(holder, value.value ? "!==" : "===", UNDEFINED);
  if (stream.provesElement("truthy")) return conditional(holder, result, otherwise);
  if (!stream.provesElement("present")) hazard.undefinedElementChosen(trial);
  return conditional(binary(holder, "===", UNDEFINED), otherwise, result);
}
