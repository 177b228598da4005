/** Endings that stop at the first element to pass the tests, which all go into one callback. */
import { isOrdered, type Type } from "../../terms/type.ts";
import * as hazard from "../hazards.ts";
import { decline } from "../../decline.ts";
import type { EndingOf } from "../../idioms/endings.ts";
import type { Chain, Result } from "../../idioms/plan.ts";
import { testsOfStages, type Stage } from "../../loops/pipeline.ts";
import { and, not } from "../../terms/logic.ts";
import { isNullish, numberOf } from "../../terms/match.ts";
import {
  binary,
  conditional,
  FALSE,
  INDEX,
  literal,
  method,
  replaceTerm,
  same,
  someTerm,
  TRUE,
  unary,
  UNDEFINED,
  type Term,
} from "../../terms/term.ts";
import { fromChosen } from "../chain/chosen.ts";
import { Stream } from "../chain/stream.ts";
import { hasEdition } from "../editions.ts";
import { Trial, type Given, type Layout } from "../trial.ts";

const NOT_FOUND = literal(-1);

export function search(trial: Trial, chain: Chain, { method: asked }: EndingOf<"search">): Layout {
  const { source, stages, results } = chain;
  const { latch, negate } = trial.subject.pipeline!;
  const startsLater = source.shape.kind === "list" && source.shape.skip > 0;
  if (asked === "findIndex" && startsLater) decline("the index would be renumbered");
  const stream = new Stream(
    trial,
    { source, stages: [] },
    {
      each: [and(...testsOfStages(stages))],
      chosen: asked === "find" ? results.map(({ value }) => value) : [],
      passesIndex: true,
      anyOrder: true,
      stopsEarly: true,
    },
  );
  if (stream.isLazy) decline("the iterator would be drained");
  trial.stopsAtHit = true;
  // `some` from the front meets other elements before its hit than a loop from the back.
  trial.overruns ||= !!latch?.keptTesting || (source.backwards && !asked.startsWith("find"));
  if (latch?.coerced) hazard.mayNotBeBoolean(trial, latch.coerced);
  let native = source.backwards ? asked.replace("find", "findLast") : asked;
  if (native !== asked && !hasEdition(trial, 2023)) decline("findLast may not exist");
  const last = stages.at(-1)!.test;
  const sought = stages.length === 1 ? soughtValue(trial, stream, last, native) : undefined;
  if (sought) native = native === "some" ? "includes" : "indexOf";
  const answer = method(
    stream.array(),
    native,
    sought ??
      stream.callback(asked === "every" ? negate(last) : last, { guards: stages.slice(0, -1) }),
  );
  if (asked === "find") return { native, given: element(trial, chain, stream, answer) };
  if (asked === "findIndex") judgeStop(trial, stream);
  if (asked === "findIndex") return { native, given: [position(trial, results[0]!, answer)] };
  return {
    native,
    given: [flag(trial, results[0]!, asked === "every" ? unary("!", answer) : answer)],
  };
}

/** The variable or constant that each element is compared with, where `indexOf` or `includes` is exact. */
function soughtValue(trial: Trial, stream: Stream, test: Term, native: string): Term | undefined {
  const sides = test.op === "binary" && test.name === "===" && !test.via ? test.args : [];
  const at = sides.findIndex((side) => stream.isElement(side));
  const value = at >= 0 ? sides[1 - at]! : undefined;
  const isFixed =
    value?.op === "literal" || (value?.op === "name" && !!value.binding && !value.via);
  if (!isFixed || isNullish(value)) return undefined;
  const type = trial.typeOf(value);
  const element = trial.typeOf(sides[at]!);
  // `===` takes any two types that overlap, and these methods only the element's.
  const isPlainly = ({ kind, members, nullable, union }: Type): boolean =>
    /^(string|number)$/.test(kind) && kind === type.kind && !members && !nullable && !union;
  if (trial.file.isChecked && !(isPlainly(type) && isPlainly(element))) return undefined;
  // `includes` finds NaN.
  const isExact =
    native === "some"
      ? hasEdition(trial, 2016) && (type.kind === "string" || isOrdered(type))
      : native === "findIndex";
  return isExact ? value : undefined;
}

function flag({ plan }: Trial, { to, value, otherwise }: Result, isHit: Term): Given {
  const fallsOffEnd =
    to === "return" && same(otherwise, UNDEFINED) && plan.aftermath?.following.length === 0;
  if (!otherwise || fallsOffEnd) return { to, value, when: isHit };
  if (same(value, FALSE) && same(otherwise, TRUE)) return { to, value: not(isHit) };
  return {
    to,
    value:
      same(value, TRUE) && same(otherwise, FALSE) ? isHit : conditional(isHit, value, otherwise),
  };
}

function position(trial: Trial, { to, value, otherwise }: Result, found: Term): Given {
  if (numberOf(otherwise) === -1 && same(value, INDEX)) return { to, value: found };
  const index = trial.define(["index", "position", "foundAt"], found);
  const hit = replaceTerm(value, INDEX, index);
  return otherwise
    ? { to, value: conditional(binary(index, "===", NOT_FOUND), otherwise, hit) }
    : { to, value: hit, when: binary(index, "!==", NOT_FOUND) };
}

function element(
  trial: Trial,
  { source, stages, results }: Chain,
  stream: Stream,
  found: Term,
): Given[] {
  const values = results.map(({ value }) => value);
  stream.learn(stages, values);
  const isExact = results.every(
    ({ value, otherwise }) => stream.isElement(value) && same(otherwise, UNDEFINED),
  );
  if (!isExact && seeksMissing(stream, stages) && !stream.provesElement("present"))
    decline("the element found may be null or undefined");
  const isTuple = source.inputs.length > 1 || source.inputs[0]!.target?.type === "ArrayPattern";
  if (isTuple && source.shape.kind !== "entries" && !values.every((value) => stream.pathTo(value)))
    decline("the result reads better with the names of a loop");
  judgeStop(trial, stream);
  trial.elementName = stream.elementName;
  const words = ["found", "match", { prefix: "found", noun: stream.elementName }];
  const { to, value, otherwise } = results[0]!;
  if (otherwise) return fromChosen(trial, stream, found, results, words);

  const holder = trial.define(words, found);
  if (!stream.provesElement("present")) hazard.undefinedElementChosen(trial);
  const when = stream.provesElement("truthy") ? holder : binary(holder, "!==", UNDEFINED);
  return [{ to, value: stream.from(holder, value), when }];
}

/** A loop that takes its result for a flag goes on until that result is there, or truthy. */
function judgeStop(trial: Trial, stream: Stream): void {
  const stop = trial.subject.pipeline!.latch?.stopsOn;
  if (!stop || stream.proves(stop.value, stop.needsTruthy ? "truthy" : "present")) return;
  if (stop.needsTruthy) decline("the search goes on past a value that is falsy");
  hazard.searchWentOn(trial, stop.value);
}

/** A search for something of the wrong type may well be a search for null or undefined. */
function seeksMissing(stream: Stream, stages: readonly Stage[]): boolean {
  const asksForNothing = ({ op, name, args }: Term): boolean =>
    (op === "unary" && /^(typeof|!)$/.test(name)) || args.some(isNullish);
  return stages.some(({ test }) =>
    someTerm(
      test,
      (part) => asksForNothing(part) && part.args.some((arg) => stream.isElement(arg)),
    ),
  );
}
