/** What a loop carries from one step to the next, and what that starts as. */
import { attempt, decline } from "../decline.ts";
import {
  contains,
  findAll,
  isFunction,
  isLoopStatement,
  keyName,
  methodCall,
  statementList,
  unwrap,
} from "../syntax/ast.ts";
import type { Node, NodeOf } from "../syntax/ast.ts";
import { MUTATING_METHODS } from "../syntax/builtins.ts";
import { purityOf, targetsOf } from "../syntax/effects.ts";
import { initialiserIn, isReadAfter } from "../syntax/flow.ts";
import type { Initialiser } from "../syntax/flow.ts";
import { changesIn } from "../syntax/places.ts";
import type { Binding } from "../syntax/scopes.ts";
import type { SourceFile } from "../syntax/source-file.ts";
import { readTerm } from "../terms/read.ts";
import { array, fieldsOf, someTerm, term, UNDEFINED } from "../terms/term.ts";
import type { Term } from "../terms/term.ts";
import { stepsOf } from "./loop.ts";
import type { Loop } from "./loop.ts";
import { isStable } from "./stability.ts";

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
    variable: Omit<Variable, "states" | "isRecord">,
    isLive: (field?: string) => boolean,
  ): void => {
    const fields = splitRecords && variable.seed ? fieldsOf(variable.seed) : undefined;
    const whole: Variable = { ...variable, states: [], isRecord: !!fields?.size };
    const parts: [string | undefined, Term | undefined][] = fields?.size
      ? [...fields]
      : [[undefined, variable.seed]];
    whole.states = parts.map(([field, seed]) => ({
      name: field && !/^\d/.test(field) ? field : variable.name,
      term: term("state", `${variables.length}.${field ?? ""}`),
      variable: whole,
      field,
      seed,
      isLive: isLive(field),
    }));
    variables.push(whole);
  };

  for (const binding of bindings) {
    const start = startOf(loop, binding, bindings);
    const seeds = (other: Binding): Term | undefined =>
      variables.find((known) => known.binding === other)?.seed;
    const seed = start && attempt(() => readSeed(loop, start, seeds, bindings));
    const isLive = isReadAfter(
      file,
      binding,
      start ? spanning(loop, bindings, binding) : loop.node,
    );
    add({ name: binding.name, binding, initialiser: start?.initialiser, seed }, () => isLive);
  }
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

/** The value of a variable when the loop starts. */
export function seedOf(loop: Loop, binding: Binding): Term | undefined {
  const start = startOf(loop, binding, [binding]);
  return start && attempt(() => readSeed(loop, start, () => undefined, []));
}

/** The variable at the root of `name.a[b].get(c)`. */
export function rootOf(expression: Node): Node {
  const node = unwrap(expression);
  if (node.type === "MemberExpression") return rootOf(node.object);
  if (node.type === "CallExpression") return rootOf(node.callee);
  return node.type === "AssignmentExpression" ? rootOf(node.left) : node;
}

/** What a node assigns to or calls a mutating method on. */
export function changedBy(node: Node): Node[] {
  const view = node.type === "CallExpression" ? methodCall(node) : undefined;
  return view && MUTATING_METHODS.has(view.name) ? [view.receiver] : targetsOf(node);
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
    .filter((binding) => !contains(loop.node, binding.id) && binding !== loop.index);
  const element = scopes.resolve(loop.element);
  const aliases = absorbed.flatMap((node) =>
    node.type === "ExpressionStatement" ? changedBy(node.expression) : [],
  );
  return [...new Set(bindings)].filter(
    (binding) => binding !== element && !aliases.some((alias) => scopes.resolve(alias) === binding),
  );
}

function isScratch({ file, node: loop }: Loop, binding: Binding): boolean {
  const uses = file.scopes.referencesIn(binding, loop);
  const [first, second] = uses;
  const assignment = first && file.parent(first.node);
  if (!assignment || first.reads || (second && contains(assignment, second))) return false;
  return !isReadAfter(file, binding, loop);
}

const HOLDS_VALUE = /^(Variable(Declarator|Declaration)|ReturnStatement|(Member|Call)Expression)$/;

interface Start {
  initialiser: Initialiser;
  /** What runs between the initialiser and the loop. */
  between: Node[];
}

/** Finds the declaration or assignment whose value the variable still has when the loop starts. */
function startOf(loop: Loop, binding: Binding, companions: Binding[]): Start | undefined {
  const { file } = loop;
  const between: Node[] = [];
  const isUsedIn = (node: Node): boolean =>
    file.scopes
      .referencesIn(binding, node)
      .some((use) => !isCompanionSeed(loop, use.node, companions));
  let inner = loop.statement ?? loop.node;
  for (const outer of file.ancestors(inner)) {
    for (const statement of file.siblings(inner).before.reverse()) {
      const initialiser = initialiserIn(file, statement, binding);
      if (!initialiser) {
        if (isUsedIn(statement)) return undefined;
        between.push(statement);
        continue;
      }
      const isUsedLater = file.scopes
        .referencesIn(binding, statement)
        .some(
          (use) =>
            use.start > initialiser.node.start &&
            !use.declares &&
            !isCompanionSeed(loop, use.node, companions),
        );
      // A bare `var` keeps its value from an earlier time round.
      const isStale =
        !initialiser.value && binding.kind === "var" && !isFirstTime(loop, binding, statement);
      const isCaught = file
        .ancestors(statement)
        .some(
          (above) =>
            above.type === "TryStatement" &&
            contains(above.block, statement) &&
            !contains(above.block, binding.scope) &&
            contains(binding.scope, above) &&
            file.scopes.references(binding).some((use) => use.reads && !contains(above.block, use)),
        );
      if (isCaught || isUsedLater || isStale || isSharedEarly(loop, binding, between))
        return undefined;
      return { initialiser, between };
    }
    if (outer.type === "IfStatement" && !isUsedIn(outer.test)) between.push(outer.test);
    else if (!loop.statement && HOLDS_VALUE.test(outer.type)) {
      if (file.scopes.referencesIn(binding, outer).some((use) => !contains(loop.node, use)))
        return undefined;
    }
    // Anything else could repeat the loop, or show a catch its partial state.
    else if (outer.type !== "BlockStatement") return undefined;
    inner = outer;
  }
  return undefined;
}

function isFirstTime({ file }: Loop, binding: Binding, declaration: Node): boolean {
  const isRepeated = file
    .ancestors(declaration)
    .some((above) => isLoopStatement(above) && contains(binding.scope, above));
  return (
    !isRepeated && file.scopes.references(binding).every((use) => use.start >= declaration.start)
  );
}

/** As in `let best = items[0], bestScore = score(best)`. */
function isCompanionSeed({ file, node }: Loop, use: Node, companions: Binding[]): boolean {
  const declarator = file
    .ancestors(use)
    .find((above) => above.type === "VariableDeclarator" || isFunction(above));
  if (
    declarator?.type !== "VariableDeclarator" ||
    declarator.end > node.start ||
    contains(declarator.id, use)
  )
    return false;
  const owner = file.scopes.resolve(declarator.id);
  return (
    !!owner &&
    companions.includes(owner) &&
    file.scopes.referencesIn(owner, node).some(({ writes }) => writes)
  );
}

/** Whether a function that uses the variable can run before the loop has ended. */
function isSharedEarly(loop: Loop, binding: Binding, between: Node[]): boolean {
  const { file, node } = loop;
  const home = file.enclosingFunction(node);
  const isShared = file.scopes.references(binding).some((use) => {
    const owners = file
      .ancestors(use.node)
      .filter((above) => isFunction(above) && !contains(above, node));
    if (contains(node, use) || (owners.length === 0 && file.enclosingFunction(use.node) === home))
      return false;
    const outermost = owners.at(-1);
    return !outermost || outermost.type === "FunctionDeclaration" || outermost.start < node.start;
  });
  const calls = [...between, ...stepsOf(loop)].flatMap((part) =>
    findAll(part, (inner) => inner.type === "CallExpression" || inner.type === "AwaitExpression"),
  );
  const runsOtherCode = calls.some(
    (call) =>
      changedBy(call).length === 0 &&
      (purityOf(file, call) !== "pure" || file.scopes.resolve((call as { callee?: Node }).callee)),
  );
  return isShared && runsOtherCode;
}

function readSeed(
  loop: Loop,
  { initialiser, between }: Start,
  seeds: (binding: Binding) => Term | undefined,
  companions: Binding[],
): Term {
  const { file } = loop;
  if (!initialiser.value) return UNDEFINED;
  const seed = readTerm(file, initialiser.value, {
    variable: (binding) =>
      companions.includes(binding) ? (seeds(binding) ?? decline("a seed is not known")) : undefined,
  });
  const readsData = someTerm(seed, ({ op }) => op === "member" || op === "call");
  const isQuiet =
    !readsData ||
    between.every(
      (node) =>
        node.type === "IfStatement" ||
        purityOf(file, node) === "pure" ||
        isSeedOfCompanion(loop, node, companions),
    );
  const isShadowed = someTerm(
    seed,
    ({ binding }) => !!binding && file.scopes.lookUp(binding.name, loop.node) !== binding,
  );
  if (
    !isQuiet ||
    isShadowed ||
    !isStable(file, seed, changesIn(file, [...between, ...stepsOf(loop)]))
  )
    decline("the seed cannot be moved");
  return seed;
}

function isSeedOfCompanion({ file }: Loop, statement: Node, companions: Binding[]): boolean {
  return companions.some((binding) => initialiserIn(file, statement, binding));
}

/** The loop, widened over the seeds of other state that read this variable. */
function spanning(loop: Loop, companions: Binding[], binding: Binding): Node {
  const reads = loop.file.scopes
    .references(binding)
    .filter(({ node }) => isCompanionSeed(loop, node, companions));
  return reads.length === 0 ? loop.node : { ...loop.node, start: reads[0]!.start };
}

/** The fields taken from a reduce's result on the spot; undefined when the whole of it is used. */
function fieldsRead({ file, node }: Loop): string[] | undefined {
  const parent = file.parent(node);
  if (parent?.type === "MemberExpression" && parent.object === node) {
    const name = keyName(parent);
    return name === undefined ? undefined : [name];
  }
  const unpacked = unpackedFields(file, node);
  return unpacked && [...unpacked.names.keys()];
}

export interface Unpacked {
  declaration: NodeOf<"VariableDeclaration">;
  /** Field to variable name. */
  names: Map<string, string>;
}

/** The names in `const { low, high } = list.reduce(…)`. */
export function unpackedFields(file: SourceFile, call: Node): Unpacked | undefined {
  const declarator = file.parent(call)!;
  const declaration = file.parent(declarator);
  if (declarator.type !== "VariableDeclarator" || declaration?.type !== "VariableDeclaration")
    return undefined;
  const { id } = declarator;
  if (declaration.declarations.length > 1 || !statementList(file.parent(declaration)))
    return undefined;
  if (id.type !== "ObjectPattern" && id.type !== "ArrayPattern") return undefined;
  const parts =
    id.type === "ObjectPattern"
      ? id.properties.map(
          (property) =>
            [keyName(property), property.type === "Property" ? property.value : property] as const,
        )
      : id.elements.flatMap((element, at) => (element ? [[String(at), element] as const] : []));
  const names = new Map<string, string>();
  for (const [field, target] of parts) {
    if (field === undefined || target.type !== "Identifier" || names.has(field)) return undefined;
    names.set(field, target.name);
  }
  return { declaration, names };
}
