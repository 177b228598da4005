/** The declarations of a loop's variables: which go, and how those that stay are declared anew. */
import { decline } from "../../decline.ts";
import type { Pipeline } from "../../loops/pipeline.ts";
import type { Variable } from "../../loops/state.ts";
import {
  annotationOf,
  contains,
  patternTargets,
  type Node,
  type NodeOf,
} from "../../syntax/ast.ts";
import { typeCommentOf } from "../../syntax/directives.ts";
import { isExported } from "../../syntax/flow.ts";
import type { Term } from "../../terms/term.ts";
import type { Statement } from "../recipe.ts";
import {
  admitsUndefined,
  endsInCast,
  hasUndefined,
  unasserted,
  withTypeArguments,
  writtenType,
} from "./declared-types.ts";

/** The initialiser's statement, if it is in the loop's own block. */
function initialisingStatement(
  { file, loop }: Pipeline,
  { initialiser }: Variable,
): Node | undefined {
  const holder = initialiser && file.parent(initialiser.node);
  const statement =
    holder && file.parent(holder)?.type === "ExportNamedDeclaration" ? file.parent(holder) : holder;
  return statement && file.parent(statement) === file.parent(loop.statement!)
    ? statement
    : undefined;
}

/** How to declare the variable at the loop's place; undefined if it has to be assigned instead. */
export function keywordFor(pipeline: Pipeline, variable: Variable): string | undefined {
  const { file } = pipeline;
  const { binding, initialiser } = variable;
  if (binding && initialiser && contains(pipeline.loop.node, binding.id) && !variable.places)
    return "var";
  if (!initialisingStatement(pipeline, variable) || initialiser!.node.type !== "VariableDeclarator")
    return undefined;
  const isWrittenElsewhere = file.scopes
    .references(binding!)
    .some((use) => use.writes && !use.declares && !contains(pipeline.loop.node, use));
  const keyword = binding!.kind === "var" ? "var" : isWrittenElsewhere ? "let" : "const";
  return isExported(file, binding!) ? `export ${keyword}` : keyword;
}

/** The declarators and assignments that only seeded the loop. */
export function spentInitialisers(pipeline: Pipeline, live: Variable[]): Node[] {
  const { file, loop } = pipeline;
  const variables = pipeline.variables.filter(({ isCarried }) => !isCarried);
  const initialisers = variables.map(
    ({ initialiser, name }) => initialiser?.node ?? decline(`${name} comes from elsewhere`),
  );
  const spent = variables.flatMap((variable, at) => {
    const initialiser = initialisers[at]!;
    const statement = initialisingStatement(pipeline, variable);
    if (!statement) return [];
    if (initialiser.type !== "VariableDeclarator") return statement;
    const isUsedElsewhere = file.scopes
      .references(variable.binding!)
      .some((use) => ![loop.node, ...initialisers].some((node) => contains(node, use)));
    if (live.includes(variable) || !isUsedElsewhere) return initialiser;
    const readsCompanion = variables.some(
      (other) =>
        other !== variable && file.scopes.referencesIn(other.binding!, initialiser).length > 0,
    );
    return readsCompanion ? decline("a seed would be left without the variable that it reads") : [];
  });
  // A pattern goes whole, or not at all.
  for (const node of spent)
    if (
      node.type === "VariableDeclarator" &&
      patternTargets(node.id).length !== spent.filter((one) => one === node).length
    )
      decline("a seed is declared together with something that stays");
  return [...new Set(spent)];
}

/** The statements that take the loop's place, and the `return` after it if they do its work too. */
export function settingStatements(
  pipeline: Pipeline,
  given: [Variable, Term][],
  last: Node,
): { statements: Statement[]; next?: Node } {
  const { file } = pipeline;
  const results = given.map(([variable, value]): [Variable, Term] => [
    variable,
    (!annotationOf(variable.binding!.id) &&
      withTypeArguments(value, writtenType(pipeline, variable))) ||
      value,
  ]);
  const declaredType = (variable: Variable, value: Term): string | undefined => {
    const annotation = annotationOf(variable.binding!.id);
    if (annotation) return file.textOf(annotation);
    const hasTypeArguments = value.op === "new" && value.value !== undefined;
    return endsInCast(value) || hasTypeArguments ? undefined : writtenType(pipeline, variable);
  };
  const [next] = file.siblings(last).after;
  const [only, value] = results[0]!;
  if (
    results.length === 1 &&
    next?.type === "ReturnStatement" &&
    isOnlyReturned(pipeline, only, next)
  ) {
    const keepsType = !declaredType(only, value) || !!file.enclosingFunction(next)?.returnType;
    const returned = admitsUndefined(file, next.argument!) ? unasserted(value) : value;
    const isDocumented = !!typeCommentOf(file, only.binding!.declaration);
    if (keepsType && !isDocumented)
      return { statements: [{ kind: "return", value: returned }], next };
  }
  const statements = results.map(([variable, result]): Statement => {
    const { name, binding } = variable;
    const keyword = keywordFor(pipeline, variable);
    if (!keyword && binding!.kind === "const") decline(`${name} is declared too far from the loop`);
    const annotation = annotationOf(binding!.id);
    const type = declaredType(variable, result);
    const value =
      annotation && results.length === 1 && hasUndefined(file, annotation)
        ? unasserted(result)
        : result;
    return keyword
      ? { kind: "assign", target: `${keyword} ${name}${type ? `: ${type}` : ""}`, value }
      : { kind: "assign", target: name, value, binding };
  });
  return { statements };
}

/** A hoisted function further down, or code above, would miss the variable. */
function isOnlyReturned(
  pipeline: Pipeline,
  variable: Variable,
  next: NodeOf<"ReturnStatement">,
): boolean {
  const { scopes } = pipeline.file;
  const { binding, initialiser } = variable;
  if (scopes.resolve(next.argument) !== binding || !keywordFor(pipeline, variable)) return false;
  return scopes
    .references(binding!)
    .every((use) => use.end <= next.end && use.start >= initialiser!.node.start);
}
