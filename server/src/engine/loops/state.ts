/** What a loop carries from one step to the next, and what that starts as. */
import { attempt } from "../decline.ts";
import { contains, findAll, type Node } from "../syntax/ast.ts";
import { purityOf } from "../syntax/effects.ts";
import { isReadAfter, type Initialiser } from "../syntax/flow.ts";
import type { Binding } from "../syntax/scopes.ts";
import { changedBy, rootOf } from "../syntax/writes.ts";
import { readTerm } from "../terms/read.ts";
import { array, fieldsOf, mentions, term, variable, type Term } from "../terms/term.ts";
import { fieldsOfThis } from "./fields.ts";
import { stepsOf, type Loop } from "./loop.ts";
import { canBeCarried, isCompanionSeed, readSeed, startOf } from "./seeds.ts";
import { fieldsRead } from "./unpacking.ts";
import { isMetAgain, isWholeBodyOfLoop, onlyPicks, requireSeedsToStay } from "./winners.ts";

/** A variable from before the loop that the body changes, or a reduce's accumulator. */
export interface Variable {
  name: string;
  /** Absent for the value that a call gives. */
  binding?: Binding;
  initialiser?: Initialiser;
  /** Absent when it is not known, as in a reduce that starts from the first element. */
  seed?: Term;
  /** One for each field of a record; otherwise just one. */
  states: State[];
  isRecord: boolean;
  /** Its seed is whatever it holds when the loop starts, so it is assigned and not declared anew. */
  isCarried?: boolean;
  /** For a field of `this`, whose binding is a stand-in: where the body names it. */
  places?: Node[];
}

export interface State {
  name: string;
  term: Term;
  variable: Variable;
  field?: string;
  seed?: Term;
  /** Something after the loop reads it. */
  isLive: boolean;
}

export interface LoopState {
  variables: Variable[];
  /** Variables declared before the loop that the body only uses as temporaries. */
  scratch: Binding[];
}

export function stateOf(loop: Loop, absorbed: Node[], splitRecords: boolean): LoopState {
  const { file } = loop;
  const changed = changedVariables(loop, absorbed);
  const scratch = changed.filter((binding) => isScratch(loop, binding));
  const bindings = changed
    .filter((binding) => !scratch.includes(binding))
    .sort((a, b) => a.id.start - b.id.start);
  const variables: Variable[] = [];
  const add = (
    given: Omit<Variable, "states" | "isRecord">,
    isLive: (field?: string) => boolean,
  ): void => {
    const fields = splitRecords && given.seed && !given.places ? fieldsOf(given.seed) : undefined;
    const whole: Variable = { ...given, states: [], isRecord: !!fields?.size };
    const parts: [string | undefined, Term | undefined][] = fields?.size
      ? [...fields]
      : [[undefined, given.seed]];
    whole.states = parts.map(([field, seed]) => ({
      name: field && !/^\d/.test(field) ? field : given.name,
      term: term("state", `${variables.length}.${field ?? ""}`),
      variable: whole,
      field,
      seed,
      isLive: isLive(field),
    }));
    variables.push(whole);
  };

  for (const binding of bindings) {
    const picksSource = !!loop.over && mentions(loop.over, variable(binding.name, binding));
    const start =
      picksSource && file.scopes.isReassigned(binding)
        ? undefined
        : startOf(loop, binding, bindings);
    const seeds = (other: Binding): Term | undefined =>
      variables.find((known) => known.binding === other && !known.isCarried)?.seed;
    const seed = start && attempt(() => readSeed(loop, start, seeds, bindings));
    const isLive = isReadAfter(
      file,
      binding,
      loop.node,
      (use) => !!start && isCompanionSeed(loop, use, bindings),
    );
    const { name } = binding;
    if (!seed && onlyPicks(loop) && !isWholeBodyOfLoop(loop) && canBeCarried(loop, binding))
      add(
        { name, binding, seed: variable(name, binding), isCarried: true },
        () => isLive || isMetAgain(loop, binding),
      );
    else add({ name, binding, initialiser: start?.initialiser, seed }, () => isLive);
  }
  requireSeedsToStay(loop, variables);
  for (const field of fieldsOfThis(loop)) add(field, () => true);
  if (loop.form === "filter") add({ name: "matches", seed: array() }, () => true);
  if (loop.form === "reduce") {
    const name = loop.accumulator?.type === "Identifier" ? loop.accumulator.name : "result";
    const wanted = fieldsRead(loop);
    add(
      { name, seed: loop.seed && readTerm(file, loop.seed) },
      (field) => !field || !wanted || wanted.includes(field),
    );
  }
  return { variables, scratch };
}

function changedVariables(loop: Loop, absorbed: Node[]): Binding[] {
  const { scopes } = loop.file;
  const alternatives = (expression: Node): Node[] => {
    const node = rootOf(expression);
    if (node.type === "ConditionalExpression")
      return [node.consequent, node.alternate].flatMap(alternatives);
    // `const target = test ? kept : dropped; target.push(item)`
    const binding = scopes.resolve(node);
    const value = binding && contains(loop.body, binding.id) && scopes.constantValue(binding);
    return value && value.end <= node.start && value.type === "ConditionalExpression"
      ? alternatives(value)
      : [node];
  };
  const isFreshCopy = (node: Node): boolean =>
    node.type === "CallExpression" && purityOf(loop.file, node) === "pure";
  const bindings = stepsOf(loop)
    .filter((step) => !absorbed.includes(step))
    .flatMap((step) =>
      findAll(
        step,
        (node) => changedBy(node).length > 0 && !isFreshCopy(node) && node !== loop.drain?.splice,
      ),
    )
    .flatMap(changedBy)
    .flatMap(alternatives)
    .flatMap((root) => scopes.resolve(root) ?? [])
    .filter(
      (binding) =>
        (!contains(loop.node, binding.id) || !!loop.seededInHead?.includes(binding)) &&
        binding !== loop.index,
    );
  const element = scopes.resolve(loop.element);
  const aliases = absorbed.flatMap((node) =>
    node.type === "ExpressionStatement" ? changedBy(node.expression) : [],
  );
  return [...new Set(bindings)].filter(
    (binding) => binding !== element && !aliases.some((alias) => scopes.resolve(alias) === binding),
  );
}

function isScratch({ file, node: loop, seededInHead }: Loop, binding: Binding): boolean {
  if (seededInHead?.includes(binding)) return false;
  const uses = file.scopes.referencesIn(binding, loop);
  const [first, second] = uses;
  const assignment =
    first && file.ancestors(first.node).find(({ type }) => !/Pattern$|^Property$/.test(type));
  // `total = total + x` reads what the step before left.
  const isSetFirst = assignment && !first.reads && !(second && contains(assignment, second));
  return !!isSetFirst && !isReadAfter(file, binding, loop);
}
