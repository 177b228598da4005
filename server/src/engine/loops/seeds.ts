/** What a variable holds when its loop starts. */
import { attempt, decline } from "../decline.ts";
import { contains, findAll, holds, isFunction, isLoopStatement, type Node } from "../syntax/ast.ts";
import { purityOf } from "../syntax/effects.ts";
import { alwaysLeaves, initialiserIn, isSetElsewhere, type Initialiser } from "../syntax/flow.ts";
import { changesIn } from "../syntax/places.ts";
import { initialValue, type Binding } from "../syntax/scopes.ts";
import { canThrow } from "../syntax/throws.ts";
import { changedBy } from "../syntax/writes.ts";
import { readTerm } from "../terms/read.ts";
import { someTerm, UNDEFINED, type Term } from "../terms/term.ts";
import { stepsOf, type Loop } from "./loop.ts";
import { isStable } from "./stability.ts";

/** The value of a variable when the loop starts. */
export function seedOf(loop: Loop, binding: Binding): Term | undefined {
  const start = startOf(loop, binding, [binding]);
  return start && attempt(() => readSeed(loop, start, () => undefined, []));
}

const HOLDS_VALUE = /^(Variable(Declarator|Declaration)|ReturnStatement|(Member|Call)Expression)$/;

interface Start {
  initialiser: Initialiser;
  /** What runs between the initialiser and the loop. */
  between: Node[];
}

/** Finds the declaration or assignment whose value the variable still has when the loop starts. */
export function startOf(loop: Loop, binding: Binding, companions: Binding[]): Start | undefined {
  const { file, node, seededInHead } = loop;
  if (node.type !== "ForStatement" || !seededInHead?.includes(binding))
    return startBefore(loop, binding, companions);
  const initialiser = initialiserIn(file, node.init, binding)!;
  if (isReadAfterThrow(loop, binding, node) || isSharedEarly(loop, binding, [])) return undefined;
  // A bare declaration before the loop is the one to fill in.
  const declared = startBefore(loop, binding, companions)?.initialiser;
  const isBare = declared && !declared.value;
  return {
    initialiser: isBare ? { ...initialiser, node: declared.node } : initialiser,
    between: [],
  };
}

/** Whether a variable of unknown value can be set once after the loop, and not at each step, with nobody to see. */
export function canBeCarried(loop: Loop, binding: Binding): boolean {
  const { file } = loop;
  const statement = loop.statement;
  if (
    !statement ||
    !/^(let|var|parameter)$/.test(binding.kind) ||
    loop.seededInHead?.includes(binding)
  )
    return false;
  // TypeScript refuses to read a variable that may never have been set.
  const mayBeUnset = file.isTypeScript && binding.kind !== "parameter" && !initialValue(binding);
  return (
    !mayBeUnset && !isReadAfterThrow(loop, binding, statement) && !isSharedEarly(loop, binding, [])
  );
}

function startBefore(loop: Loop, binding: Binding, companions: Binding[]): Start | undefined {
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

      if (
        isReadAfterThrow(loop, binding, statement) ||
        isUsedLater ||
        isStale ||
        isSharedEarly(loop, binding, between)
      )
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

/** A `catch` or later code can see the variable half filled, if the loop throws inside a `try`. */
function isReadAfterThrow({ file }: Loop, binding: Binding, seeding: Node): boolean {
  return file.ancestors(seeding).some((above) => {
    if (above.type !== "TryStatement" || !contains(above.block, seeding)) return false;
    const outlivesBlock = contains(binding.scope, above) && !contains(above.block, binding.scope);
    return (
      outlivesBlock &&
      file.scopes.references(binding).some((use) => use.reads && !contains(above.block, use))
    );
  });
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
export function isCompanionSeed({ file, node }: Loop, use: Node, companions: Binding[]): boolean {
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
    if (contains(node, use) || file.enclosingFunction(use.node) === home) return false;
    const owners = file
      .ancestors(use.node)
      .filter((above) => isFunction(above) && !contains(above, node));

    const outermost = owners.at(-1);
    return !outermost || outermost.type === "FunctionDeclaration" || outermost.start < node.start;
  });
  if (!isShared) return false;
  const calls = [...between, ...stepsOf(loop)].flatMap((part) =>
    findAll(part, (inner) => inner.type === "CallExpression" || inner.type === "AwaitExpression"),
  );
  const runsOtherCode = calls.some(
    (call) =>
      changedBy(call).length === 0 &&
      (purityOf(file, call) !== "pure" || file.scopes.resolve((call as { callee?: Node }).callee)),
  );
  return runsOtherCode;
}

export function readSeed(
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
  const readsData = someTerm(
    seed,
    ({ op, binding, node }) =>
      op === "member" ||
      op === "call" ||
      op === "spread" ||
      (!!binding && !!node && isSetElsewhere(file, binding, node)),
  );
  const isSkippable =
    purityOf(file, initialiser.value) === "pure" && !canThrow(file, initialiser.value);
  const isPassable = (node: Node): boolean => {
    // A seed that calls or throws has to be computed even if this leaves the function.
    if (
      !isSkippable &&
      holds(node, "ReturnStatement", "ThrowStatement", "BreakStatement", "ContinueStatement")
    )
      return false;
    const onlyLeaves =
      node.type === "IfStatement" && !node.alternate && alwaysLeaves(node.consequent);
    return purityOf(file, onlyLeaves ? node.test : node) === "pure";
  };
  const isQuiet =
    !readsData ||
    between.every((node) => isPassable(node) || isSeedOfCompanion(loop, node, companions));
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
