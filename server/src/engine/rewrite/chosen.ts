/** Results that come from one chosen element, with what they are when there is none. */
import { decline } from "../decline.ts";
import type { State } from "../loops/state.ts";
import { isNullish } from "../terms/match.ts";
import { binary, conditional, member, same, UNDEFINED } from "../terms/term.ts";
import type { Term } from "../terms/term.ts";
import type { Draft } from "./draft.ts";
import { word } from "./print.ts";
import type { Stream } from "./stream.ts";

export interface Outcome {
  value: Term;
  /** Absent when the old code took it for granted that there is an element. */
  otherwise?: Term;
  /** The old code began with `list[0]`: undefined for an empty list, whatever its type says. */
  isUndefinedIfNone?: boolean;
  state?: State;
}

/** `picked` gives an element of the stream, or undefined. The outcomes come back in the order to write them. */
export function fromChosen(
  draft: Draft,
  stream: Stream,
  picked: Term,
  outcomes: Outcome[],
  names: string[],
): [Outcome, Term][] {
  const short = (
    holder: Term,
    { value, otherwise, isUndefinedIfNone }: Outcome,
  ): Term | undefined => {
    const path = stream.pathTo(value);
    if (!path) return undefined;
    if (!otherwise && !isUndefinedIfNone)
      return path.reduce<Term>((owner, key) => member(owner, key), draft.present(holder));
    const read = path.reduce<Term>((owner, key, at) => member(owner, key, at === 0), holder);
    if (!otherwise) return draft.present(read);
    if (same(otherwise, UNDEFINED)) return read;
    if (!stream.proves(value, "present")) {
      if (path.length > 0) return undefined;
      if (!isNullish(otherwise) || draft.typeOf(value).nullable !== true) {
        draft.caveat(
          "missing-key",
          `an element that is null or undefined now gives ${draft.brief(otherwise) || "the fallback"}`,
        );
      } else draft.caveat("missing-key", "an element that is undefined now gives null");
    }
    return binary(read, "??", otherwise);
  };
  const long = (holder: Term, { value, otherwise }: Outcome): Term => {
    if (!otherwise) return stream.from(draft.present(holder), value);
    const result = stream.from(holder, value);
    const isFlag =
      typeof value.value === "boolean" &&
      otherwise.value === !value.value &&
      stream.provesElement("present");
    if (isFlag) return binary(holder, value.value ? "!==" : "===", UNDEFINED);
    if (stream.provesElement("truthy")) return conditional(holder, result, otherwise);
    if (!stream.provesElement("present"))
      draft.caveat("missing-key", "an element that is undefined now counts as none");
    return conditional(binary(holder, "===", UNDEFINED), otherwise, result);
  };

  if (outcomes.some(({ value }) => stream.isNarrowedElement(value)))
    decline("the element's narrowed type would be lost");
  const [only] = outcomes;
  const direct = outcomes.length === 1 ? short(picked, only!) : undefined;
  if (direct) return [[only!, direct]];

  // The user's own variable for the element can serve the other results.
  const own = outcomes.find(
    ({ value, otherwise, state }) =>
      state?.variable.binding &&
      !state.field &&
      stream.pathTo(value)?.length === 0 &&
      (!otherwise ||
        same(otherwise, UNDEFINED) ||
        (isNullish(otherwise) && stream.provesElement("truthy"))),
  );
  const holder = own ? word(own.state!.name) : draft.define(names, picked);
  const others = outcomes
    .filter((outcome) => outcome !== own)
    .map((outcome): [Outcome, Term] => [outcome, short(holder, outcome) ?? long(holder, outcome)]);
  return own ? [[own, short(picked, own)!], ...others] : others;
}
