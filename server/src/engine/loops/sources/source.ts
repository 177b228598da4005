import { decline } from "../../decline.ts";
import { typeOf } from "../../evidence/infer.ts";
import {
  annotationOf,
  contains,
  findAll,
  isFunction,
  methodCall,
  patternTargets,
  unwrap,
  type Node,
  type NodeOf,
} from "../../syntax/ast.ts";
import { ITERATING_METHODS } from "../../syntax/builtins.ts";
import { isReadAfter } from "../../syntax/flow.ts";
import { SourceFile } from "../../syntax/source-file.ts";
import { asCopy, asStatic } from "../../terms/match.ts";
import { INDEX, term, type Term } from "../../terms/term.ts";
import { elementOf, type Type } from "../../terms/type.ts";
import { stepsOf, type Access, type Loop } from "../loop.ts";
import { requireDisposable } from "../stability.ts";

/** A value that the source hands to each step. */
export interface Input {
  term: Term;
  /** The user's name or destructuring pattern for it. */
  target?: Node;
  /** The name of a variable that it takes the place of. */
  name?: string;

  /** The places where the body fetches it by index. */
  reads: Node[];
}

export type Shape =
  | { kind: "list"; list: Term; skip: number; trim: number }
  | { kind: "range"; count: Term }
  /** The inputs are the key and the value. `inherited`: a `for…in` that sees the prototype's keys. */
  | { kind: "entries"; owner: Term; of: "object" | "map"; inherited: boolean }
  | { kind: "zip"; lists: Term[]; length: "first" | "shortest" | "longest" }
  /**
   * `whole`: the one input is the window itself, and not each of its elements.
   * `lead`: where a window starts, counted from the loop's own element.
   */
  | {
      kind: "windows";
      list: Term;
      size: Term;
      whole: boolean;
      lead: number;
      skip: number;
      trim: number;
    }
  | { kind: "chunks"; list: Term; size: Term; whole: boolean };

export type ShapeOf<Kind> = Shape & { kind: Kind };

export interface Source {
  shape: Shape;
  access: Access;
  backwards: boolean;
  inputs: Input[];
  /** Code in the body that stands for an input, the index, or a test whose answer is now known. */
  meanings: Map<Node, Term>;
  /** What the loop's index variable is, given that INDEX counts the source's items. */
  index: Term;
  /** The index variable is used for more than fetching inputs. */
  usesIndex: boolean;
  /** Declarators and statements of the body that the source makes unnecessary. */
  absorbed: Node[];
  /** The list is `whole.slice(from, until)`, which the loop walked by index. */
  slice?: { whole: Term; from: Term; until: Term };
  /** The list is the whole numbers from one up to, but not including, the other. */
  numbers?: { from: Term; until: Term };
  /** The list is these two joined: an outer list, and what each of its elements holds. */
  flattens?: { outer: Term; inner: Term };
}

export type SourceParts = Pick<Source, "shape" | "inputs"> & Partial<Source>;

/** The lists, or the object, that the source walks. */
export function listsOf({ shape }: Source): Term[] {
  if (shape.kind === "range") return [];
  return shape.kind === "zip" ? shape.lists : [shape.kind === "entries" ? shape.owner : shape.list];
}

/** The first list that the source walks, or the count of a range. */
export const firstListOf = (source: Source): Term =>
  source.shape.kind === "range" ? source.shape.count : listsOf(source)[0]!;

export const isWholeList = ({ shape }: Source): boolean =>
  shape.kind === "list" && shape.skip + shape.trim === 0;

/** `zip`, `eachCons` and `chunk` are idioms themselves. */
export const isIdiomatic = ({ shape: { kind } }: Source): boolean =>
  kind === "zip" || kind === "windows" || kind === "chunks";

/**
 * The list behind an author's copy of it. A copy that a spread does not give again is kept, as
 * `Array.from` also takes what only has a length.
 */
export function behindCopy(file: SourceFile, written: Term): { list: Term; access: Access } {
  const copy = asCopy(written);
  if (!copy) return { list: written, access: "method" };
  if (written.op === "array") return { list: copy.list, access: "spread" };
  if (!asStatic(written, "Array", "from")) return { list: copy.list, access: "method" };
  const isIterable = /^(array|set|map|iterator|string)$/.test(typeOf(file, copy.list).kind);
  return { list: isIterable ? copy.list : written, access: "spread" };
}

/** A whole list that a method call walks, such as `sort` or `map`. */
export function calledSource(
  file: SourceFile,
  list: Term,
  target?: Node,
  access: Access = "method",
): Source {
  return {
    shape: { kind: "list", list, skip: 0, trim: 0 },
    access,
    backwards: false,
    inputs: [input(0, () => elementOf(typeOf(file, list)), [], target)],
    meanings: new Map(),
    index: INDEX,
    usesIndex: false,
    absorbed: [],
  };
}

export function input(
  position: number,
  type: () => Type,
  reads: Node[] = [],
  target?: Node,
): Input {
  return { term: term("input", `#${position}`, [], { type }), reads, target };
}

/** Gives inputs the names that the body gave them, and works out what is left of the index. */
export function completeSource(loop: Loop, parts: SourceParts): Source {
  const { file } = loop;
  const meanings = new Map(parts.meanings);
  const absorbed = [...(parts.absorbed ?? [])];
  const declarators = loop.statements.flatMap(declaratorsIn);
  const inputs = parts.inputs.map((given) => {
    for (const read of given.reads) {
      if (isDeferred(loop, read)) decline("an element is fetched later, in a closure");
      meanings.set(read, given.term);
    }
    const alias = given.target ? undefined : aliasOf(loop, given, declarators);
    if (alias) absorbed.push(alias.declaration);
    const target = given.target ?? alias?.target;
    for (const name of patternTargets(target ?? null)) {
      const binding = file.scopes.resolve(name) ?? decline("the element is stored elsewhere");
      const isReassigned = stepsOf(loop).some((step) =>
        file.scopes.referencesIn(binding, step).some((use) => use.writes && use.node !== name),
      );
      if (isReassigned) decline(`${binding.name} is assigned in the body`);
      requireDisposable(file, binding, loop.node);
      requireNotCaptured(loop, name);
    }
    return { ...given, target };
  });

  const isCovered = (node: Node): boolean =>
    [...meanings.keys(), ...absorbed].some((outer) => contains(outer, node));
  // A constant such as `end = i + size` goes once everything that read it has gone.
  for (const declarator of declarators.toReversed()) {
    const binding = file.scopes.resolve(declarator.id);
    const reads = binding ? file.scopes.references(binding).filter((use) => use.reads) : [];
    const servesOnlyReads = reads.length > 0 && reads.every(({ node }) => isCovered(node));
    if (servesOnlyReads && !absorbed.includes(declarator) && file.scopes.constantValue(binding!))
      absorbed.push(declarator);
  }
  const indexUses = loop.index
    ? stepsOf(loop).flatMap((step) => file.scopes.referencesIn(loop.index!, step))
    : [];
  const leftOver = indexUses.filter(({ node }) => !isCovered(node));
  if (leftOver.length > 0) requireNotCaptured(loop, leftOver[0]!.node);
  return {
    access: loop.counter ? "index" : loop.callback || loop.index ? "method" : "iteration",
    backwards: loop.counter?.backwards ?? loop.manner === "from-right",
    index: INDEX,
    ...parts,
    inputs,
    meanings,
    absorbed,
    usesIndex: leftOver.length > 0,
  };
}

/** Those that run at most once in a step. */
function declaratorsIn(statement: Node | null): NodeOf<"VariableDeclarator">[] {
  if (statement?.type === "VariableDeclaration") return statement.declarations;
  if (statement?.type !== "IfStatement") return [];
  const blocks = [statement.consequent, statement.alternate];
  return blocks
    .flatMap((arm) =>
      arm?.type === "BlockStatement" ? arm.body : arm?.type === "IfStatement" ? [arm] : [],
    )
    .flatMap(declaratorsIn);
}

/** Finds `const item = items[i]`, or `item = items[i]` for a variable that only the body uses. */
function aliasOf(
  loop: Loop,
  { reads }: Input,
  declarators: NodeOf<"VariableDeclarator">[],
): { declaration: Node; target: Node } | undefined {
  const { file } = loop;
  const isRead = (value: Node | null): boolean =>
    !!value && reads.includes(unwrap(value)) && !/^TS(As|TypeAssertion|Satisfies)/.test(value.type);
  const isOnlyWrite = (id: Node): boolean =>
    patternTargets(id).every((name) => {
      const binding = file.scopes.resolve(name);
      if (!binding || isReadAfter(file, binding, loop.node)) return false;
      const uses = file.scopes.referencesIn(binding, loop.node);
      return uses.every((use) => use.node === name || (!use.writes && use.start > name.start));
    });
  const isUniqueName = (id: Node): boolean =>
    id.type === "Identifier" &&
    file.scopes
      .variablesNamed(id.name, loop.node)
      .every((use) => file.scopes.resolve(use) === file.scopes.resolve(id));
  for (const declarator of declarators) {
    const { id, init } = declarator;
    if (!isRead(init) || annotationOf(id) || !isOnlyWrite(id)) continue;
    if (!loop.statements.includes(file.parent(declarator)!) && !isUniqueName(id)) continue;
    const isUnguarded = loop.statements.every(
      (earlier) => earlier.start > id.start || earlier.type === "VariableDeclaration",
    );
    const hasExpressions =
      findAll(
        id,
        (node) => node.type === "AssignmentPattern" || ("computed" in node && node.computed),
      ).length > 0;
    // A pattern throws on null and runs its defaults, so it can only move up if nothing comes first.
    const canUnpackFirst = reads.length === 1 && isUnguarded && !hasExpressions;
    if (id.type === "Identifier" || canUnpackFirst) return { declaration: declarator, target: id };
  }
  for (const statement of loop.statements) {
    const assignment = statement.type === "ExpressionStatement" ? statement.expression : undefined;
    if (assignment?.type !== "AssignmentExpression" || assignment.operator !== "=") continue;
    if (
      assignment.left.type === "Identifier" &&
      isRead(assignment.right) &&
      isOnlyWrite(assignment.left)
    ) {
      return { declaration: statement, target: assignment.left };
    }
  }
  return undefined;
}

/** Whether a node is in a function, inside the body, that may run after its step has ended. */
export function isDeferred({ file, body }: Loop, node: Node): boolean {
  return file.ancestors(node).some((above) => {
    if (!isFunction(above) || !contains(body, above)) return false;
    return above.async || !ITERATING_METHODS.has(methodCall(file.parent(above)!)?.name ?? "");
  });
}

/** Closures share a `var`, and would each get their own value after a rewrite. */
export function requireNotCaptured(loop: Loop, name: Node): void {
  const binding = loop.file.scopes.resolve(name);
  if (!binding || contains(loop.node, binding.scope)) return;
  if (
    loop.file.scopes.referencesIn(binding, loop.body).some(({ node }) => isDeferred(loop, node))
  ) {
    decline(`a closure shares ${binding.name}`);
  }
}
