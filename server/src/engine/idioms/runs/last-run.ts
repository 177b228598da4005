/** The statements after a loop that add its last run, read as one more step. */
import { attempt, decline } from "../../decline.ts";
import { Executor } from "../../loops/executor.ts";
import { mapPaths, path, pathsOf, withSimpleTests, type Tree } from "../../loops/paths.ts";
import type { Pipeline } from "../../loops/pipeline.ts";
import type { State } from "../../loops/state.ts";
import { contains, findAll, type Node } from "../../syntax/ast.ts";
import { impureCallsIn } from "../../syntax/effects.ts";
import { isExported } from "../../syntax/flow.ts";
import { isEmptyArray } from "../../terms/match.ts";
import { UNDEFINED } from "../../terms/term.ts";

export interface Closing {
  statements: Node[];
  /** A value that is returned counts as the result's next. */
  tree: Tree;
  returns: boolean;
  /** Those that may do more than read, apart from what the tree shows as updates. */
  calls: Node[];
}

const MAX_STATEMENTS = 3;

/** Each stretch of statements after the loop beyond which nothing needs `tallies`, shortest first. */
export function closingsOf(pipeline: Pipeline, result: State, tallies: State[]): Closing[] {
  const { file, loop } = pipeline;
  const after = loop.statement ? file.siblings(loop.statement).after.slice(0, MAX_STATEMENTS) : [];
  return after.flatMap((_, at) => {
    const statements = after.slice(0, at + 1);
    if (statements.some((one) => findAll(one, isDeclaration).length > 0)) return [];
    if (!tallies.every((tally) => isSpentBy(pipeline, tally, statements))) return [];
    return attempt(() => closingOf(pipeline, result, statements)) ?? [];
  });
}

const isDeclaration = ({ type }: Node): boolean => type.endsWith("Declaration");

function isSpentBy({ file, loop }: Pipeline, { variable }: State, statements: Node[]): boolean {
  const { binding, initialiser, isRecord } = variable;
  if (!binding || initialiser?.node.type !== "VariableDeclarator" || isRecord) return false;
  const places = [initialiser.node, loop.node, ...statements];
  return (
    !isExported(file, binding) &&
    file.scopes.references(binding).every((use) => places.some((node) => contains(node, use)))
  );
}

function closingOf(pipeline: Pipeline, result: State, statements: Node[]): Closing {
  const { file, loop } = pipeline;
  const executor = new Executor(file, statements.at(-1)!, new Map(), pipeline);
  const tree = executor.runSteps(
    executor.start(),
    { ...loop, form: "for", statements },
    { skipped: [], onReturn: (frame, value = UNDEFINED) => executor.leaf(frame, "return", value) },
  );
  const returns = statements.at(-1)!.type === "ReturnStatement";
  if (pathsOf(tree).some(({ exit }) => exit !== (returns ? "return" : "next")))
    decline("the last run is not always reached");
  if (returns && !isSpentBy(pipeline, result, statements)) decline("other code sees the result");
  // The list's declaration goes, and with it the type that it gave to the records.
  if (returns && file.isChecked && isEmptyArray(result.seed)) decline("the list's type is lost");
  const stepped = mapPaths(tree, ({ updates, effects, value }) =>
    path({ effects, updates: value ? new Map([[result, value]]) : updates }),
  );
  const calls = statements
    .flatMap((statement) => impureCallsIn(file, statement))
    .filter((call) => !executor.modelledCalls.has(call));
  return { statements, tree: withSimpleTests(stepped), returns, calls };
}
