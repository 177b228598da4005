/** Recognises groups that are records in an array, where each step searches for the one with its key. */
import {
  oneAppended,
  onlyEffect,
  restrict,
  testsOf,
  withSimpleTests,
  type Tree,
} from "../../loops/paths.ts";
import { onlyState, type Pipeline } from "../../loops/pipeline.ts";
import type { State } from "../../loops/state.ts";
import {
  asEquality,
  asMethod,
  asPresenceTest,
  compare,
  isEmptyArray,
  numberOf,
  operands,
  propertyName,
} from "../../terms/match.ts";
import {
  fieldsOf,
  findTerms,
  INDEX,
  member,
  mentions,
  readsInput,
  readsState,
  same,
  someTerm,
  substitute,
  type Term,
} from "../../terms/term.ts";
import { EACH_RUN, GROUP_KEY } from "../endings.ts";

export interface Sections {
  state: State;
  key: Term;
  /** What is listed for each element. */
  value: Term;
  /** In terms of GROUP_KEY, and of EACH_RUN for the group. */
  record: Term;
}

export function sectionsOf(pipeline: Pipeline): Sections | undefined {
  const state = onlyState(pipeline);
  if (!state || !isEmptyArray(state.seed)) return undefined;
  const tree = withSimpleTests(pipeline.core);
  const [search] = testsOf(tree).flatMap((test) =>
    findTerms(test, (part) => same(asMethod(part, "find", "findIndex")?.receiver, state.term)),
  );
  const sought = search && soughtBy(search);
  if (!sought) return undefined;
  const given = (isFound: boolean): Tree =>
    restrict(tree, (test) => answerTo(test, search, isFound));

  const listing = onlyEffect(given(true));
  const field = listing?.kind === "append" ? propertyName(listing.target) : undefined;
  if (listing?.kind !== "append" || field === undefined) return undefined;
  const found = asMethod(search, "find") ? search : member(state.term, search);
  const { target, value } = listing;
  if (!same(target.args[0], found) || readsState(value) || value.op === "spread") return undefined;
  const made = addedRecord(given(false), state, field, value);
  const fields = made && fieldsOf(made);
  if (!made || !fields || !same(fields.get(sought.field), sought.key)) return undefined;

  const element = pipeline.source.inputs[0]?.term;
  const record = substitute(made, (part) => {
    if (part === fields.get(field)) return EACH_RUN;
    if (same(part, sought.key)) return GROUP_KEY;
    return same(part, element) && same(value, element) ? member(EACH_RUN, 0) : undefined;
  });
  const needsMore = readsState(record) || readsInput(record) || mentions(made, INDEX);
  return needsMore ? undefined : { state, key: sought.key, value, record };
}

/** The field and the key of `records.find((record) => record.field === key)`. */
function soughtBy(search: Term): { field: string; key: Term } | undefined {
  const [test, ...others] = asMethod(search)!.args;
  if (test?.op !== "lambda" || test.args.length !== 2 || others.length > 0) return undefined;
  const [parameter, body] = test.args as [Term, Term];
  const equality = asEquality(body);
  if (!equality?.equal || !equality.strict) return undefined;
  const at = equality.sides.findIndex((side) => same(side.args[0], parameter));
  const field = at >= 0 ? propertyName(equality.sides[at]!) : undefined;
  const key = equality.sides[1 - at]!;
  const isKey = field && !readsState(key) && !someTerm(key, (part) => same(part, parameter));
  return isKey ? { field, key } : undefined;
}

/** What a test of the search's result gives, if it only asks whether anything was found. */
function answerTo(test: Term, search: Term, isFound: boolean): boolean | undefined {
  if (asMethod(search, "find")) {
    const { subject, missing, whenPresent } = asPresenceTest(test);
    return same(subject, search) && missing !== "null" ? whenPresent === isFound : undefined;
  }
  const [position, other] = operands(test, "<", "<=", ">", ">=", "===", "==", "!==", "!=") ?? [];
  const bound = numberOf(other);
  if (!same(position, search) || (bound !== 0 && bound !== -1)) return undefined;
  const answer = (at: number): boolean => compare(at, test.name, bound);
  return answer(0) === answer(1) ? answer(isFound ? 0 : -1) : undefined;
}

/** The record that a path adds, whose list holds only `value` by the end of the step. */
function addedRecord(leaf: Tree, state: State, field: string, value: Term): Term | undefined {
  if (leaf.kind !== "path" || leaf.exit !== "next") return undefined;
  const record = oneAppended(state.term, leaf.updates.get(state));
  const list = record && fieldsOf(record)?.get(field);
  const [effect, ...others] = leaf.effects;
  if (list?.op !== "array" || others.length > 0) return undefined;
  if (!effect) return list.args.length === 1 && same(list.args[0], value) ? record : undefined;
  if (effect.kind !== "append" || list.args.length > 0) return undefined;
  const { target } = effect;
  const isOwnList =
    target.node === list.node ||
    (propertyName(target) === field && target.args[0]!.node === record!.node);
  return isOwnList && same(effect.value, value) ? record : undefined;
}
