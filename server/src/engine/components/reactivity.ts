/** Declines a rewrite that is right as JavaScript, and wrong once a framework has compiled it. */
import { decline } from "../decline.ts";
import { textAfter } from "../rewrite/edits.ts";
import { contains, findAll, isFunction, walk, type Node } from "../syntax/ast.ts";
import { targetsOf } from "../syntax/effects.ts";
import { parseFile } from "../syntax/parse.ts";
import {
  isHoistedOut,
  isProp,
  isReactiveStatement,
  isRune,
  isRuneVariable,
} from "../syntax/reactivity.ts";
import { SourceFile } from "../syntax/source-file.ts";
import { rangeOf } from "../syntax/statement-edges.ts";
import { changedBy, rootOf } from "../syntax/writes.ts";
import type { Edit, Options, Range } from "../types.ts";

interface Rewriting {
  file: SourceFile;
  options: Options;
  site: Node;
  edits: readonly Edit[];
}

export function requireSameReactivity(rewriting: Rewriting): void {
  const { file, options, site, edits } = rewriting;
  const { embedding } = file.project;
  if (!embedding && !/\.svelte\.[jt]s$/.test(options.filename)) return;
  if (embedding && edits.some(({ text }) => /<\/script|^---/im.test(text)))
    decline("the new code would end the script");
  const top = [site, ...file.ancestors(site)].at(-2)!;
  requireRunesUntouched(rewriting);
  const sealed = sealedStatement(rewriting, top);
  if (sealed) requireOneStatement(rewriting, sealed);
  if (embedding?.framework === "svelte") requireSameTriggers(rewriting, top);
}

/** Each assignment to a rune's variable or a store can be seen, and may wrap its value in a proxy. */
function requireRunesUntouched({ file, site, edits }: Rewriting): void {
  const isReplaced = (node: Node): boolean => edits.some((edit) => contains(edit, node));
  const isReactive = (target: Node): boolean => {
    const root = rootOf(target);
    const binding = file.scopes.resolve(root);
    if (binding) return isRuneVariable(file, binding);
    return root.type === "Identifier" && /^\$\w/.test(root.name);
  };
  const holder = file.enclosingFunction(site) ?? file.program;
  walk(holder, (node) => {
    if (!edits.some(({ start, end }) => start < node.end && node.start < end)) return false;
    const isDeclaration = isRune(file, node) || declaresProp(file, node);
    if (isReplaced(node) && (isDeclaration || changedBy(node).some(isReactive)))
      decline("it changes reactive state");
    return true;
  });
}

const declaresProp = (file: SourceFile, node: Node): boolean =>
  node.type === "VariableDeclarator" &&
  file.scopes.topLevel().some((one) => one.declaration === node && isProp(file, one));

/** The statement out of which no code may move, since it runs at other times than its neighbours. */
function sealedStatement({ file, site }: Rewriting, top: Node): Node | undefined {
  const above = file.ancestors(site);
  if (
    isReactiveStatement(file, top) ||
    isHoistedOut(file, site) ||
    above.some((node) => declaresProp(file, node))
  )
    return top;
  const isDeferring = (node: Node): boolean =>
    isRune(file, node) || (node.type === "VariableDeclarator" && isRune(file, node.init));
  const nearest = above.find((node) => isFunction(node) || isDeferring(node));
  return nearest && !isFunction(nearest) ? file.statementAround(nearest) : undefined;
}

function requireOneStatement(rewriting: Rewriting, statement: Node): void {
  const range = rangeOf(rewriting.file, statement);
  const body = rewriting.edits.every((edit) => contains(range, edit))
    ? parsedAlone(rewriting, range, rewriting.edits).program.body
    : [];
  if (body.length !== 1 || body[0]!.type !== statement.type)
    decline("code would move out of a statement that the framework runs at another time");
}

/** Svelte sees a change only in an assignment, and a `$:` depends only on the names in it. */
function requireSameTriggers(rewriting: Rewriting, top: Node): void {
  const { file, site, edits } = rewriting;
  const isReactive = isReactiveStatement(file, top);
  if (!isReactive && !file.enclosingFunction(site)) return;
  const before = outerNames(parsedAlone(rewriting, top, []));
  const after = outerNames(parsedAlone(rewriting, top, edits));
  for (const name of differences(before.assigned, after.assigned))
    decline(`Svelte would see other changes to ${name}`);
  if (!isReactive) return;
  for (const name of differences(before.read, after.read)) {
    const binding = file.scopes.lookUp(name, file.program);
    const isNewOrBuiltIn = !binding && (after.read.has(name) || /^(undefined$|[A-Z])/.test(name));
    if (isNewOrBuiltIn || binding?.kind === "function") continue;
    if (binding?.kind === "import" && after.read.has(name)) continue;
    if (!before.assigned.has(name) || isChangedElsewhere(file, name, top))
      decline(`$: would depend differently on ${name}`);
  }
}

function isChangedElsewhere(file: SourceFile, name: string, statement: Node): boolean {
  const { end, mayAssign } = file.project.embedding!;
  const binding = file.scopes.lookUp(name, file.program);
  const assigns = (node: Node): boolean =>
    targetsOf(node).some((target) => file.textOf(rootOf(target)) === name);
  return (
    (!!binding && isProp(file, binding)) ||
    mayAssign(name) ||
    file.program.body.some(
      (other) => other !== statement && other.start < end && findAll(other, assigns).length > 0,
    )
  );
}

/** What a statement reads and assigns to, of the variables that it does not declare. */
function outerNames(alone: SourceFile): { read: Set<string>; assigned: Set<string> } {
  const { program, scopes } = alone;
  const read = new Set<string>();
  const assigned = new Set<string>();
  walk(program, (node) => {
    for (const root of targetsOf(node).map(rootOf))
      if (root.type === "Identifier" && !scopes.resolve(root)) assigned.add(root.name);
    if (node.type !== "Identifier" || !scopes.isVariable(node) || scopes.resolve(node)) return true;
    const store = node.name.startsWith("$") ? scopes.lookUp(node.name.slice(1), node) : undefined;
    if (store && store.scope !== program) decline(`${store.name} would hide a store`);
    const parent = alone.parent(node)!;
    if (!(
      parent.type === "AssignmentExpression" &&
      parent.operator === "=" &&
      parent.left === node
    ))
      read.add(node.name);
    return true;
  });
  return { read, assigned };
}

const differences = (a: Set<string>, b: Set<string>): string[] =>
  [...a, ...b].filter((name) => a.has(name) !== b.has(name));

function parsedAlone(
  { file, options }: Rewriting,
  range: Range,
  edits: readonly Edit[],
): SourceFile {
  const parsed = parseFile(textAfter(file, range, edits), options.filename, options.parser);
  return parsed instanceof SourceFile ? parsed : decline("the rewrite would not parse");
}
