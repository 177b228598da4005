import { decline } from "../../decline.ts";
import { isMadeOnDemand } from "../../evidence/laziness.ts";
import type { Subject } from "../../idioms/recognise.ts";
import { stepsOf } from "../../loops/loop.ts";
import type { Pipeline } from "../../loops/pipeline.ts";
import { firstListOf, listsOf } from "../../loops/sources/source.ts";
import { codeBetween } from "../../loops/stability.ts";
import type { Variable } from "../../loops/state.ts";
import { calleeOf, contains, holds, isFunction, type Node } from "../../syntax/ast.ts";
import { impureCallsIn, suspends } from "../../syntax/effects.ts";
import type { Reference } from "../../syntax/scopes.ts";
import { SourceFile } from "../../syntax/source-file.ts";
import { canThrow } from "../../syntax/throws.ts";
import { changedBy } from "../../syntax/writes.ts";
import { readsIntoLookup } from "../../terms/match.ts";
import { someTerm, type Term } from "../../terms/term.ts";
import { isPartOfElement, mayBeMissing } from "./reach.ts";

/**
 * A loop sets its variables bit by bit, and a rewrite all at once at the end. That shows if code
 * outside the function can read one after a throw, or while a call or an `await` is under way.
 */
export function requirePrivateState(pipeline: Pipeline): void {
  const { file, loop } = pipeline;
  const home = file.enclosingFunction(loop.node);
  for (const variable of pipeline.variables) {
    const { binding, initialiser, name, isCarried, places } = variable;
    // Anyone may see a field, which a caveat says.
    if (!binding || !(initialiser || isCarried) || places) continue;
    // A function that is made only after the loop cannot have been handed out yet.
    const isHandedOut = ({ node }: Reference): boolean => {
      const outermost = file
        .ancestors(node)
        .findLast((above) => isFunction(above) && !contains(above, loop.node));
      return (
        !!outermost &&
        (outermost.type === "FunctionDeclaration" || outermost.start < loop.node.start)
      );
    };
    const outlivesCall =
      file.enclosingFunction(binding.id) !== home ||
      (!!home && file.scopes.references(binding).some(isHandedOut));
    if (outlivesCall && mayBeSeenHalfDone(pipeline, variable))
      decline(`other code could see ${name} before it is set`);
  }
}

/** Other code may run, or the function may end, between the variable's seed and the loop's last step. */
export function mayBeSeenHalfDone(
  { file, loop, variables, source, evaluations }: Pipeline,
  { initialiser }: Variable,
): boolean {
  const code = [
    ...((initialiser && codeBetween(file, initialiser.node, loop.statement ?? loop.node)) ?? []),
    ...listsOf(source).flatMap(({ node }) => node ?? []),
    ...stepsOf(loop),
  ];
  const runsOtherCode = code.some((node) =>
    impureCallsIn(file, node).some((call) => changedBy(call).length === 0),
  );
  const readsIntoMissing = ({ op, name, args: [owner] }: Term): boolean =>
    op === "member" && name === "." && isPartOfElement(owner!) && mayBeMissing(file, owner!);
  // `top = xs[0].v` throws on an empty list, after the seeds before it were set.
  const laterSeeds = variables.filter(
    (other) => (other.initialiser?.node.start ?? 0) > (initialiser?.node.start ?? Infinity),
  );
  const mayStop =
    laterSeeds.some(({ seed }) => !!seed && someTerm(seed, readsIntoLookup)) ||
    code.some((node) => canThrow(file, node) || suspends(node)) ||
    evaluations.some(({ term }) => someTerm(term, readsIntoMissing));
  const mayLeave = code.some(
    (node) => !contains(loop.node, node) && holds(node, "ReturnStatement"),
  );
  return runsOtherCode || mayStop || mayLeave || isMadeOnDemand(file, firstListOf(source));
}

/** A direct `eval` can read any variable in sight, including those that a rewrite removes or renames. */
export function requireNoEval(file: SourceFile, { node, pipeline }: Subject): void {
  if (!file.includes("eval")) return;
  const homes = [
    node,
    ...(pipeline?.variables ?? []).flatMap(({ binding }) => binding?.id ?? []),
  ].map((one) => file.enclosingFunction(one) ?? file.program);
  const isCalled = (name: Node): boolean =>
    calleeOf(file.parent(name)!) === name && !file.scopes.resolve(name);
  if (homes.some((home) => file.scopes.variablesNamed("eval", home).some(isCalled)))
    decline("a direct eval may read the loop's variables");
}
