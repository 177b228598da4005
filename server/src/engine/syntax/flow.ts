import type { Range } from "../types.ts";
import {
  annotationOf,
  calleeOf,
  contains,
  isFunction,
  isLoopStatement,
  keyName,
  sequenceOf,
  statementsOf,
  unwrap,
  type Node,
  type NodeOf,
} from "./ast.ts";
import { firstEndingAfter } from "./ranges.ts";
import { isProp, isRune } from "./reactivity.ts";
import type { Binding, Reference } from "./scopes.ts";
import type { SourceFile } from "./source-file.ts";

/** A declarator or an assignment that gives a variable a value. */
export interface Initialiser {
  node: Node;
  value: Node | undefined;
}

/** Finds `let name = value` or `name = value` at the top of a statement or a `for` head. */
export function initialiserIn(
  file: SourceFile,
  holder: Node | null,
  binding: Binding,
): Initialiser | undefined {
  if (holder?.type === "ExportNamedDeclaration") holder = holder.declaration;
  if (holder?.type === "ExpressionStatement") holder = holder.expression;
  const parts = holder?.type === "VariableDeclaration" ? holder.declarations : sequenceOf(holder);
  const isIt = (id: Node): boolean =>
    id.type === "Identifier" && id.name === binding.name && file.scopes.resolve(id) === binding;
  for (const node of parts) {
    if (node.type === "VariableDeclarator" && isIt(node.id)) {
      // A prop's default may never be its value, and a rune's call cannot be moved.
      if (isProp(file, binding) || isRune(file, node.init)) return undefined;
      return { node, value: node.init ?? undefined };
    }
    const part =
      node.type === "VariableDeclarator" && unpackedParts(node)?.find(({ id }) => isIt(id));
    if (part) return { node, value: part.value };
    if (node.type === "AssignmentExpression" && node.operator === "=" && isIt(node.left)) {
      return { node, value: node.right };
    }
  }
  return undefined;
}

/** `let [a, b] = [x, y]` as the two declarations that it stands for. */
export function unpackedParts({
  id,
  init,
}: NodeOf<"VariableDeclarator">): { id: Node; value: Node }[] | undefined {
  if (id.type !== "ArrayPattern" || init?.type !== "ArrayExpression" || annotationOf(id))
    return undefined;
  const parts = id.elements.flatMap((name, at) => {
    const value = init.elements[at];
    // A cast gives an empty list a type that its rewrite would have to keep.
    const isPlain =
      value &&
      value.type !== "SpreadElement" &&
      (value === unwrap(value) || unwrap(value).type === "Literal");
    return name?.type === "Identifier" && isPlain ? { id: name, value } : [];
  });
  return parts.length === id.elements.length && parts.length === init.elements.length
    ? parts
    : undefined;
}

export function isExported(file: SourceFile, { declaration }: Binding): boolean {
  const statement = declaration.type === "VariableDeclarator" && file.parent(declaration);
  return !!statement && file.parent(statement)?.type === "ExportNamedDeclaration";
}

/** Whether code outside `loop` can see a value that the loop left in the variable. */
export function isReadAfter(
  file: SourceFile,
  binding: Binding,
  loop: Node,
  isExempt?: (read: Node) => boolean,
): boolean {
  if (isExported(file, binding)) return true;
  const known = file.once(knownReads);
  if (!known.has(binding)) known.set(binding, readsOf(file, binding));
  const reads = known.get(binding)!;
  for (let at = firstEndingAfter(reads, loop.end - 1); at < reads.length; at++) {
    const { node, start, earliest } = reads[at]!;
    if (earliest > loop.start) break;
    if (start <= loop.start && !contains(loop, node) && !isExempt?.(node)) return true;
  }
  return false;
}

/** Its range is the code in which the value that it gets may have been set. */
interface Read extends Range {
  node: Node;
  /** The least start of this read's range and of those after it. */
  earliest: number;
}

/** Old code shares one `var i` among hundreds of loops, so each read is only traced once. */
const knownReads = (): Map<Binding, Read[]> => new Map();

/** In the order of their ends. */
function readsOf(file: SourceFile, binding: Binding): Read[] {
  const anywhere = { start: 0, end: file.text.length };
  const reads = file.scopes
    .references(binding)
    .filter((use) => use.reads)
    .map(({ node }): Read => {
      const { start, end } = sinceAssignment(file, binding, node) ?? anywhere;
      return { node, start, end, earliest: start };
    })
    .sort((a, b) => a.end - b.end);
  for (let at = reads.length - 2; at >= 0; at--)
    reads[at]!.earliest = Math.min(reads[at]!.start, reads[at + 1]!.earliest);
  return reads;
}

/** The code from an assignment that every way to this read passes, up to the read. */
function sinceAssignment(file: SourceFile, binding: Binding, read: Node): Range | undefined {
  const sets = (holder: Node | null): boolean => {
    const found = initialiserIn(file, holder, binding);
    if (!found || contains(found.node, read)) return false;
    return found.value !== undefined || binding.kind === "let";
  };
  let inner = read;
  for (const outer of file.ancestors(read)) {
    if (isFunction(outer)) return undefined;
    if (sets(inner)) return inner;
    if (outer.type === "ForStatement" && sets(outer.init)) return outer;
    const isIteration = outer.type === "ForOfStatement" || outer.type === "ForInStatement";
    if (
      isIteration &&
      inner !== outer.right &&
      file.scopes.referencesIn(binding, outer.left).length > 0
    )
      return outer;
    const earlier = file.siblings(inner).before.findLast(sets);
    if (earlier) return { start: earlier.start, end: inner.end };
    inner = outer;
  }
  return undefined;
}

/** Whether control never reaches the end of this statement. */
export function alwaysLeaves(statement: Node | null | undefined): boolean {
  switch (statement?.type) {
    case "ReturnStatement":
    case "ThrowStatement":
    case "ContinueStatement":
    case "BreakStatement":
      return true;
    case "BlockStatement":
      return statementsOf(statement).some(alwaysLeaves);
    case "IfStatement":
      return alwaysLeaves(statement.consequent) && alwaysLeaves(statement.alternate);
    default:
      return false;
  }
}

export interface Guard {
  test: Node;
  holds: boolean;
  /** The statements that run between the test and the guarded node. */
  since: Node[];
}

/** The tests that were passed or failed on the way to a node, within its function. */
export function guardsBefore(file: SourceFile, node: Node): Guard[] {
  const guards: Guard[] = [];
  const since: Node[] = [];
  const add = (test: Node, holds: boolean): number =>
    guards.push({ test, holds, since: [...since] });
  let inner = node;
  for (const outer of file.ancestors(node)) {
    if (isFunction(outer)) break;
    for (const earlier of file.siblings(inner).before.reverse()) {
      if (
        earlier.type === "IfStatement" &&
        !earlier.alternate &&
        alwaysLeaves(earlier.consequent)
      ) {
        add(earlier.test, false);
      } else since.push(earlier);
    }
    if (outer.type === "IfStatement" || outer.type === "ConditionalExpression") {
      if (inner !== outer.test) add(outer.test, inner === outer.consequent);
    } else if (outer.type === "LogicalExpression") {
      if (inner === outer.right && outer.operator !== "??")
        add(outer.left, outer.operator === "&&");
    } else if (isLoopStatement(outer)) {
      if (outer.type === "WhileStatement" && inner === outer.body) add(outer.test, true);
      since.push(outer);
    }
    inner = outer;
  }
  return guards;
}

/** Whether control can reach the end of this statement. In doubt, it cannot. */
export function canComplete(statement: Node | null, isTyped = true): boolean {
  const completes = (inner: Node | null): boolean => canComplete(inner, isTyped);
  switch (statement?.type) {
    case "ReturnStatement":
    case "ThrowStatement":
      return false;
    case "BlockStatement":
      return statement.body.every(completes);
    case "IfStatement":
      return completes(statement.consequent) || completes(statement.alternate);
    case "TryStatement":
      return (
        (completes(statement.block) ||
          (!!statement.handler && completes(statement.handler.body))) &&
        completes(statement.finalizer)
      );
    case "SwitchStatement": {
      // In TypeScript, cases with no default may well cover a union type.
      if (!isTyped && statement.cases.every(({ test }) => test)) return true;
      const breaks = statement.cases.some(({ consequent }) =>
        consequent.flatMap(statementsOf).some(({ type }) => type === "BreakStatement"),
      );
      return breaks || (statement.cases.at(-1)?.consequent.every(completes) ?? true);
    }
    case "WhileStatement":
    case "ForStatement":
      return !!statement.test && statement.test.type !== "Literal";
    default:
      return true;
  }
}

/** A variable that another function assigns to. */
export function isSetElsewhere(file: SourceFile, binding: Binding, use: Node): boolean {
  if (!file.scopes.isReassigned(binding)) return false;
  const home = file.enclosingFunction(use);
  return file.scopes
    .references(binding)
    .some(
      ({ node, writes, declares }) => writes && !declares && file.enclosingFunction(node) !== home,
    );
}

/** An import may be another module's `let`, unless it is named as a constant or class, or used as an object or function. */
export function mayBeLiveImport(file: SourceFile, binding: Binding): boolean {
  const isHolder = ({ node }: Reference): boolean => {
    const parent = file.parent(node)!;
    return (
      calleeOf(parent) === node ||
      (parent.type === "MemberExpression" && parent.object === node && keyName(parent) !== "length")
    );
  };
  return (
    binding.kind === "import" &&
    /^[a-z_$]/.test(binding.name) &&
    !file.scopes.references(binding).some(isHolder)
  );
}

/** Whether this use is a whole test, as in `if (name)`, `!name` or `name === undefined`. */
export function isTestedForPresence(file: SourceFile, use: Node): boolean {
  const parent = file.parent(use)!;
  if (parent.type === "BinaryExpression")
    return /^[=!]==? (undefined|null)$/.test(`${parent.operator} ${file.textOf(parent.right)}`);
  return parent.type === "UnaryExpression"
    ? parent.operator === "!"
    : parent.type === "IfStatement";
}
