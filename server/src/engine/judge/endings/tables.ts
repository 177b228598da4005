/** Endings that go by a key: into an object or a Map, or to the first element with each. */
import { isEmptyArray } from "../../terms/match.ts";
import { narrowingsOf } from "../chain/narrowing.ts";
import * as hazard from "../hazards.ts";
import { decline } from "../../decline.ts";
import { EACH_RUN, GROUP_KEY, type EndingOf } from "../../idioms/endings.ts";
import type { Chain } from "../../idioms/plan.ts";
import type { Spelling } from "../../libraries/spelling.ts";
import { areFilters, testsOfStages } from "../../loops/pipeline.ts";
import type { State } from "../../loops/state.ts";
import { annotationOf } from "../../syntax/ast.ts";
import {
  array,
  cast,
  construct,
  fieldsOf,
  INDEX,
  member,
  mentions,
  method,
  replaceTerm,
  same,
  spread,
  term,
  variable,
  type Term,
} from "../../terms/term.ts";
import { isPairPattern } from "../chain/opening.ts";
import { Stream } from "../chain/stream.ts";
import { acceptsKey, providesIndex } from "../chain/suitability.ts";
import { hasCalls } from "../chain/temporaries.ts";
import { requireNoUseAsAny, writtenType } from "../delivery/declared-types.ts";
import { hasEdition, requireEdition } from "../editions.ts";
import { word } from "../recipe.ts";
import { Trial, type Layout } from "../trial.ts";
import { guardedMap } from "./lists.ts";

type Table = EndingOf<"groups" | "tally" | "index">;

export function groups(trial: Trial, chain: Chain, ending: Table): Layout {
  const { code, native } = grouped(trial, chain, ending);
  return asDeclared(trial, chain, ending, code, native);
}

function grouped(trial: Trial, chain: Chain, ending: Table): { code: Term; native?: string } {
  const { key, value, container } = ending;
  const isProjected =
    value.op !== "input" ||
    mentions(value, INDEX) ||
    chain.source.inputs.length > 1 ||
    !!value.casts;
  const stream = new Stream(trial, chain, {
    each: isProjected ? [key, value] : [key],
    chosen: isProjected ? [] : [value],
    passesIndex: true,
  });
  const isPlain = stream.isElement(value) && !stream.isNarrowedElement(value);
  // TypeScript makes every group of Object.groupBy optional.
  if (isPlain && hasEdition(trial, 2024) && (container === "map" || !trial.file.isChecked)) {
    const owner = container === "map" ? "Map" : "Object";
    if (container === "object") hazard.prototypeLost(trial);
    const code = method(variable(owner), "groupBy", stream.iterable(), stream.callback(key));
    return { code, native: `${owner}.groupBy` };
  }
  if (container === "bare") decline("the result has no prototype");
  const spelling = trial.choose(
    container === "map" ? "groupByToMap" : "groupBy",
    (one) =>
      !one.from || (isPlain && providesIndex(one, chain, key) && acceptsKey(trial, one, key)),
  );
  judgeKey(trial, ending, spelling);
  const callbacks = (): Term[] =>
    (isPlain ? [key] : [key, value]).map((one) => stream.callback(one));
  return { code: trial.apply(spelling, stream.into(spelling), ...callbacks()) };
}

/** A Map keeps its keys in the order in which the loop added their records. */
export function sections(trial: Trial, chain: Chain, ending: EndingOf<"sections">): Layout {
  const { key, value, record } = ending;
  if (hasCalls(trial.file, key) || hasCalls(trial.file, record))
    decline("a group's key or record comes from a call");
  hazard.keyMayBeNaN(trial, key);
  const { code, native } = grouped(trial, chain, { kind: "groups", key, value, container: "map" });
  if (same(record, array(GROUP_KEY, EACH_RUN)))
    return trial.answer(chain, array(spread(code)), native);
  const [field] = [...fieldsOf(record)!].find(([, held]) => same(held, GROUP_KEY))!;
  const name = word({ words: [...(/^[a-z]\w*$/.test(field) ? [field] : []), "key", "groupKey"] });
  const group = word({ words: ["group", "members"] });
  const made = replaceTerm(replaceTerm(record, GROUP_KEY, name), EACH_RUN, group);
  const callback = term("lambda", "", [array(name, group), made]);
  return trial.answer(chain, method(variable("Array"), "from", code, callback), native);
}

export function counts(trial: Trial, chain: Chain, ending: Table): Layout {
  const { key, container } = ending;
  if (container === "bare" || container === "array")
    decline("the counts are not in a plain object or a Map");
  const stream = new Stream(trial, chain, { each: [key] });
  const spelling = trial.choose(container === "map" ? "tallyToMap" : "tally", (one) =>
    acceptsKey(trial, one, key),
  );
  judgeKey(trial, ending, spelling);
  const isPlain = stream.isElement(key) && !spelling.from;
  return asDeclared(
    trial,
    chain,
    ending,
    trial.apply(spelling, stream.into(spelling), ...(isPlain ? [] : [stream.callback(key)])),
  );
}

function judgeKey(trial: Trial, { key, container }: Table, spelling: Spelling): void {
  hazard.undefinedKeyDropped(trial, key, spelling);
  hazard.internedKeys(trial, spelling);
  if (container === "object") hazard.inheritedKey(trial, key);
}

export function indexed(trial: Trial, chain: Chain, ending: Table): Layout {
  const { key, value, container } = ending;
  const { shape, inputs } = chain.source;
  if (container === "bare") decline("the result has no prototype");
  if (shape.kind === "range") decline("a range of numbers has no elements");
  const isElement =
    inputs.length === 1 &&
    same(value, inputs[0]!.term) &&
    !mentions(key, INDEX) &&
    !value.casts &&
    !isNarrowedBy(trial, chain, value);
  const spelling =
    isElement && container === "object"
      ? trial.tryChoose("indexBy", (one) => acceptsKey(trial, one, key))
      : undefined;
  const { copies, loop } = trial.subject.pipeline!;
  const body = trial.file.textOf(loop.body);
  // A computed key in a literal defines `__proto__` as any other, which is what the rewrite does too.
  const definesKeys = copies && !body.includes("Object.assign") && !spelling?.inheritedKeys;
  if (container === "object" && !definesKeys) hazard.inheritedKey(trial, key, "__proto__");
  if (spelling) {
    const stream = new Stream(trial, chain, { each: [key], chosen: [value] });
    if (!stream.isElement(value)) decline("the key and the element cannot be told apart");
    return asDeclared(
      trial,
      chain,
      ending,
      trial.apply(spelling, stream.into(spelling), stream.callback(key)),
    );
  }
  if (container === "object") requireEdition(trial, 2019);
  const code = entriesOf(trial, chain, array(key, keepingLiteral(trial, chain, value)));
  return container === "map"
    ? asDeclared(trial, chain, ending, construct("Map", code), "new Map")
    : asDeclared(
        trial,
        chain,
        ending,
        method(variable("Object"), "fromEntries", code),
        "Object.fromEntries",
      );
}

/** A stage has taught TypeScript something about the value that its `filter` does not keep. */
const isNarrowedBy = ({ file }: Trial, { stages }: Chain, value: Term): boolean =>
  testsOfStages(stages)
    .flatMap((test) => narrowingsOf(file, test))
    .some(({ subject, isInferred }) => same(subject, value) && !isInferred);

/** A reduce from `{}` has a type that fits any table, so the new one must not be wider than its values. */
function keepingLiteral({ file, subject }: Trial, { results }: Chain, value: Term): Term {
  const { variable } = results[0]!.to as State;
  const isUntyped = !variable.binding && !writtenType(subject.pipeline!, variable);
  const isWidened = value.op === "literal" && /^(boolean|string)$/.test(typeof value.value);
  return file.isTypeScript && isUntyped && isWidened && !value.casts
    ? cast(value, " as const")
    : value;
}

function entriesOf(trial: Trial, chain: Chain, entry: Term): Term {
  const { source, stages } = chain;
  const { term, target } = source.inputs[0]!;
  const isPair =
    source.inputs.length === 1 &&
    isPairPattern(target) &&
    same(entry, array(member(term, 0), member(term, 1)));
  if (isPair) return new Stream(trial, chain, { each: [], chosen: [term] }).iterable();
  if (stages.length > 0 && areFilters(stages) && !trial.file.isChecked)
    return guardedMap(trial, chain, entry).code;
  const stream = new Stream(trial, chain, { each: [entry], passesIndex: true });
  return stream.isRebuiltBy(entry) ? stream.iterable() : stream.map(entry).array();
}

/** A table with known keys is not assignable from one with any keys, so it is cast. */
function asDeclared(
  trial: Trial,
  chain: Chain,
  { container, value }: Table,
  table: Term,
  native?: string,
): Layout {
  const { variable, field } = chain.results[0]!.to as State;
  const annotation = annotationOf(variable.binding?.id);
  const type = annotation
    ? trial.file.textOf(annotation)
    : writtenType(trial.subject.pipeline!, variable);
  const hasAnyKeys =
    !type ||
    (container === "map" && (!!annotation || /^(Readonly)?Map</.test(type))) ||
    /^(any$|Record<(string|number)\b|\{\s*\[\w+: (string|number)\])/.test(type);
  if (!type) requireNoUseAsAny(trial, variable);
  if (type && /NonEmpty|\.\.\./.test(type)) decline("the groups are declared as tuples");
  if (!hasAnyKeys && isEmptyArray(value)) decline("a table of empty lists cannot be cast");
  if (!hasAnyKeys && field) decline("the table's type would be lost");
  return trial.answer(chain, hasAnyKeys ? table : cast(table, ` as ${type}`), native);
}

export function distinct(
  trial: Trial,
  chain: Chain,
  { key, value, compares, isSet }: EndingOf<"uniq">,
): Layout {
  const isByValue = same(key, value);
  const stream = new Stream(
    trial,
    chain,
    isByValue ? { each: [value], passesIndex: true } : { each: [key], chosen: [value] },
  );
  if (compares === "strict") hazard.keyMayBeNaN(trial, key);
  if (compares === "text") hazard.keysWereText(trial, key);
  if (isByValue) {
    const set = construct("Set", stream.map(value).iterable());
    return trial.answer(chain, isSet ? set : array(spread(set)), "new Set");
  }
  const spelling = trial.choose("uniqBy");
  stream.continueWith(trial.apply(spelling, stream.into(spelling), stream.callback(key)));
  return trial.answer(chain, stream.map(value).array());
}
