/** Puts the values that a plan computes where the old code left them. */
import * as hazard from "../hazards.ts";
import { decline } from "../../decline.ts";
import { isState, type Spot } from "../../idioms/plan.ts";
import { isLastRead, placeOfValue } from "../../loops/call-forms.ts";
import type { Pipeline } from "../../loops/pipeline.ts";
import type { State, Variable } from "../../loops/state.ts";
import { unpackedFields } from "../../loops/unpacking.ts";
import { isFunction, isLoopStatement, keyName, walk, type Node } from "../../syntax/ast.ts";
import { purityOf } from "../../syntax/effects.ts";
import { SourceFile } from "../../syntax/source-file.ts";
import { array, member, object, type Term } from "../../terms/term.ts";
import { word, type Recipe, type Statement } from "../recipe.ts";
import { Trial, type Given } from "../trial.ts";
import {
  inPlaceOf,
  requireKnownReturnType,
  requireSettledType,
  unasserted,
  writtenType,
} from "./declared-types.ts";
import { keywordFor, settingStatements, spentInitialisers } from "./variables.ts";

export type Delivery = Pick<Recipe, "removed" | "replacements">;

type Values = Map<State, Term>;

export function deliver(trial: Trial, given: Given[]): Delivery {
  const { to, value, when } = given[0] ?? decline("nothing uses the result");
  const pipeline = trial.subject.pipeline!;
  if (trial.subject.loop?.statement) requireKnownReturnType(trial);
  if (isState(to))
    return toStates(trial, pipeline, new Map(given.map((one) => [one.to as State, one.value])));
  if (to !== "return")
    return {
      removed: [],
      replacements: given.map((one) => inPlaceOf(trial.file, one.to as Spot, one.value)),
    };
  const following = when ? [] : (trial.plan.aftermath?.following ?? []);
  return instead(
    pipeline.loop.statement!,
    [{ kind: "return", value, when }],
    spentInitialisers(pipeline, []),
    following,
  );
}

function instead(
  node: Node,
  statements: Statement[],
  removed: Node[] = [],
  following: Node[] = [],
  ahead?: number,
): Delivery {
  return { removed, replacements: [{ kind: "statements", node, following, statements, ahead }] };
}

/** Delivers a value for each state that is read after the loop, in the order given. */
function toStates(trial: Trial, pipeline: Pipeline, values: Values): Delivery {
  const { plan } = trial;
  const { file, loop, variables } = pipeline;
  const { following = [], settled = [] } = plan.aftermath ?? {};
  if (variables.some(({ binding, states }) => binding && states.some(({ seed }) => !seed)))
    decline("a variable's first value is not known");
  const order = [...values.keys()].map(({ variable }) => variable);
  const live = variables
    .filter(({ states }) =>
      states.some(
        (state) => (state.isLive || state === plan.intermediate) && !settled.includes(state),
      ),
    )
    .sort((a, b) => order.indexOf(a) - order.indexOf(b));
  if (live.length === 0) decline("nothing uses the result");
  if (!loop.statement) {
    if (live[0]!.binding || live.length > 1) decline("the callback changes something else");
    return asValueOfCall(trial, pipeline, live[0]!, values);
  }
  for (const variable of live) requireSettledType(file, following.at(-1) ?? loop.node, variable);
  const removed = spentInitialisers(pipeline, live);
  const results = live.map((variable): [Variable, Term] => [
    variable,
    wholeValue(pipeline, variable, values),
  ]);
  const { statements, next } = settingStatements(
    pipeline,
    results,
    following.at(-1) ?? loop.statement,
  );
  return instead(
    loop.statement,
    statements,
    removed,
    next ? [...following, next] : following,
    plan.intermediate && 1,
  );
}

function wholeValue(
  { body }: Pipeline,
  { states, isRecord, seed }: Variable,
  values: Values,
): Term {
  const parts = states.map((state) => {
    const isUntouched = !body.id.includes(state.term.id);
    return (
      values.get(state) ??
      (isUntouched ? state.seed : undefined) ??
      decline(`${state.name} is read after the loop`)
    );
  });
  if (!isRecord) return parts[0]!;
  return seed!.op === "array"
    ? array(...parts)
    : object(states.map(({ field }, at) => [field!, parts[at]!]));
}

/** For a reduce or filter: the whole value, the one field that is read, or each field that is unpacked. */
function asValueOfCall(
  trial: Trial,
  pipeline: Pipeline,
  result: Variable,
  values: Values,
): Delivery {
  const { file, loop } = pipeline;
  const parent = file.parent(placeOfValue(loop))!;
  if (parent.type === "ExpressionStatement") decline("nothing uses the result");
  const valueOfField = (name: string | undefined): Term =>
    values.get(result.states.find(({ field }) => field === name)!) ??
    decline("the field is not computed");
  const name =
    result.isRecord && !loop.manner && parent.type === "MemberExpression"
      ? keyName(parent)
      : undefined;
  if (name !== undefined && result.states.some(({ field }) => field === name))
    return { removed: [], replacements: [inPlaceOf(file, { node: parent }, valueOfField(name))] };
  const unpacked = result.isRecord ? unpackedFields(file, loop.node) : undefined;
  if (!unpacked) {
    const value = wholeValue(pipeline, result, values);
    if (loop.manner === "optional" && isLastRead(file, parent)) {
      hazard.missingWinnerPassed(trial);
      const read = member(unasserted(value), keyName(parent)!, true);
      return { removed: [], replacements: [inPlaceOf(file, { node: file.parent(parent)! }, read)] };
    }
    return {
      removed: [],
      replacements: [
        inPlaceOf(
          file,
          { node: placeOfValue(loop) },
          loop.manner === "optional" ? unasserted(value) : value,
          writtenType(pipeline, result),
        ),
      ],
    };
  }
  const { declaration, names } = unpacked;
  return instead(
    declaration,
    [...names].map(([field, name]) => ({
      kind: "assign",
      target: `${declaration.kind} ${name}`,
      value: valueOfField(field),
    })),
  );
}

/** Delivers the two halves of one call's result, as in `const [kept, dropped] = partition(…)`. */
export function deliverPair(trial: Trial, states: [State, State], value: Term): Delivery {
  const pipeline = trial.subject.pipeline!;
  const { file, loop, variables } = pipeline;
  const [first, second] = states.map(({ variable }) => variable) as [Variable, Variable];
  const declare = (keyword: string, names: (string | undefined)[]): Statement[] => [
    { kind: "assign", target: `${keyword} [${names.join(", ")}]`, value },
  ];
  if (first !== second) {
    const keywords = [first, second].map((one) =>
      one.isRecord || !one.states[0]!.isLive ? undefined : keywordFor(pipeline, one),
    );
    if (keywords.includes(undefined) || variables.length > 2 || !loop.statement)
      decline("the two lists are not declared beside the loop");
    const isAlike = keywords[0] === keywords[1];
    if (!isAlike && !keywords.every((one) => /^(let|const)$/.test(one!)))
      decline("the two lists are declared differently");
    const statements = declare(isAlike ? keywords[0]! : "let", [first.name, second.name]);
    return instead(loop.statement, statements, spentInitialisers(pipeline, [first, second]));
  }
  const isWhole = first.states.length === 2;
  const unpacked =
    !loop.statement && isWhole && variables.length === 1
      ? unpackedFields(file, loop.node)
      : undefined;
  if (unpacked) {
    const names = states.map(({ field }) => unpacked.names.get(field!));
    if (names.filter(Boolean).length < unpacked.names.size) decline("the field is not computed");
    return instead(unpacked.declaration, declare(unpacked.declaration.kind, names));
  }
  if (first.seed!.op === "array" && isWhole && states[0] === first.states[0]) {
    const tuple: Variable = { ...first, isRecord: false };
    tuple.states = [{ ...states[0], field: undefined, variable: tuple }];
    const joined = {
      ...pipeline,
      variables: variables.map((other) => (other === first ? tuple : other)),
    };
    return toStates(trial, joined, new Map([[tuple.states[0]!, value]]));
  }
  const names = states.map(({ name }, at) => ({ words: [name, at === 0 ? "matching" : "others"] }));
  trial.constants.push({ names, value });
  return toStates(trial, pipeline, new Map(states.map((state, at) => [state, word(names[at]!)])));
}

/** New constants go before the statement, so the expression has to be the first thing that it does. */
export function requirePlaceForConstants(file: SourceFile, node: Node): void {
  if (isArrowBody(file, node)) return;
  const statement = file.statementAround(node);
  let inner = node;
  for (const outer of file.ancestors(node)) {
    const isConditional =
      outer.type === "LogicalExpression"
        ? outer.left !== inner
        : "consequent" in outer && outer.test !== inner;
    const runsAtOtherTimes =
      isFunction(outer) || isLoopStatement(outer) || /Class|Pattern|Chain|Switch/.test(outer.type);
    if (isConditional || runsAtOtherTimes) decline("there is no place for a constant");
    if (outer === statement) break;
    inner = outer;
  }
  walk(statement, (earlier) => {
    if (earlier.start >= node.start) return false;
    if (earlier.end > node.start) return true;
    const matters = earlier.type === "VariableDeclarator" || purityOf(file, earlier) !== "pure";
    return matters && decline("there is no place for a constant");
  });
}

export const isArrowBody = (file: SourceFile, node: Node): boolean =>
  file.enclosingFunction(node)?.body === node &&
  /=>\s*$/.test(file.text.slice(Math.max(0, node.start - 40), node.start));
