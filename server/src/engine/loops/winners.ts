/** Loops that compare and keep: the only ones whose state may be a field, or start from an unknown value. */
import { decline } from "../decline.ts";
import {
  contains,
  findAll,
  isFunction,
  isLoopStatement,
  methodCall,
  type Node,
  type NodeOf,
} from "../syntax/ast.ts";
import { purityOf, targetsOf } from "../syntax/effects.ts";
import type { Initialiser } from "../syntax/flow.ts";
import type { Binding } from "../syntax/scopes.ts";
import { changedBy } from "../syntax/writes.ts";
import { readTerm } from "../terms/read.ts";
import { someTerm, type Term } from "../terms/term.ts";
import { stepsOf, type Loop } from "./loop.ts";

/** The body compares, and changes nothing but by `=` to a variable or to a field of `this`. */
export function onlyPicks(loop: Loop): boolean {
  if (!PICKING.has(loop)) PICKING.set(loop, comparesAndAssigns(loop));
  return PICKING.get(loop)!;
}

const PICKING = new WeakMap<Loop, boolean>();

function comparesAndAssigns(loop: Loop): boolean {
  const steps = stepsOf(loop);
  const compares = (node: Node): boolean =>
    node.type === "BinaryExpression" && /^[<>]=?$/.test(node.operator);
  const isPlain = (change: Node): boolean =>
    change.type === "AssignmentExpression" &&
    change.operator === "=" &&
    changedBy(change).every((target) => target.type === "Identifier" || isFieldOfThis(target));
  return (
    steps.some((step) => findAll(step, compares).length > 0) &&
    steps.every((step) => findAll(step, (node) => changedBy(node).length > 0).every(isPlain))
  );
}

const isFieldOfThis = (node: Node): node is NodeOf<"MemberExpression"> =>
  node.type === "MemberExpression" && !node.computed && node.object.type === "ThisExpression";

export interface Field {
  name: string;
  binding: Binding;
  places: Node[];
  seed: Term;
  initialiser?: Initialiser;
  isCarried?: boolean;
}

/** The fields of `this` that the body assigns, each as a variable. */
export function fieldsOfThis(loop: Loop): Field[] {
  const { file, statement } = loop;
  if (!statement || !file.textOf(loop.body).includes("this.") || !onlyPicks(loop)) return [];
  const hasOwnThis = ({ type }: Node): boolean =>
    /^(Function|Class)(Expression|Declaration)$/.test(type);
  const all = stepsOf(loop).flatMap((step) => findAll(step, isFieldOfThis, hasOwnThis));
  const names = new Set(
    all
      .filter((node) => targetsOf(file.parent(node)!).includes(node))
      .map((node) => file.textOf(node)),
  );
  const keys = [...names].map((name) => name.slice("this".length));
  const isNamedIn = (node: Node): boolean =>
    keys.some((key) =>
      new RegExp(`${key.replace(/[.$]/g, "\\$&")}(?![\\w$])`).test(file.textOf(node)),
    );
  if (loop.over?.node && isNamedIn(loop.over.node)) decline("the source changes on the way");
  const resets = resetsBefore(loop, statement, names);
  return [...names].map((name) => {
    const places = all.filter((node) => file.textOf(node) === name);
    const [id] = places as [Node];
    const binding: Binding = { name, kind: "other", scope: id, id, declaration: id };
    const initialiser = resets.get(name);
    if (initialiser)
      return { name, binding, places, initialiser, seed: readTerm(file, initialiser.value!) };
    if (names.size > 1) decline(`the first value of ${name} is not known`);
    return {
      name,
      binding,
      places,
      seed: { ...readTerm(file, id), node: undefined, slots: undefined },
      isCarried: true,
    };
  });
}

/** Assignments of constants to the fields, just before the loop, with nothing between that could see them. */
function resetsBefore(
  { file }: Loop,
  statement: Node,
  names: Set<string>,
): Map<string, Initialiser> {
  const isConstant = (value: Node | null): boolean =>
    !value ||
    (purityOf(file, value) === "pure" &&
      !/\bthis\b/.test(file.textOf(value)) &&
      !someTerm(readTerm(file, value), ({ binding }) => !!binding));
  const resets = new Map<string, Initialiser>();
  for (const earlier of file.siblings(statement).before.reverse()) {
    if (
      earlier.type === "VariableDeclaration" &&
      earlier.declarations.every(({ init }) => isConstant(init))
    )
      continue;
    const node = earlier.type === "ExpressionStatement" ? earlier.expression : undefined;
    if (node?.type !== "AssignmentExpression" || node.operator !== "=" || !isConstant(node.right))
      break;
    const name = file.textOf(node.left);
    if (!names.has(name) || resets.has(name)) break;
    resets.set(name, { node, value: node.right });
  }
  return resets;
}

/** Such a loop is left to the outer one, which walks all the inner lists. */
export function isWholeBodyOfLoop({ file, statement }: Loop): boolean {
  if (!statement) return false;
  const { before, after } = file.siblings(statement);
  const parent = file.parent(statement)!;
  const owner = parent.type === "BlockStatement" ? file.parent(parent)! : parent;
  const isLoop =
    isLoopStatement(owner) ||
    (isFunction(owner) && methodCall(file.parent(owner)!)?.name === "forEach");
  return isLoop && before.length + after.length === 0;
}

/** The loop may run again, and then read what it left in the variable. */
export const isMetAgain = ({ file, node }: Loop, { scope }: Binding): boolean =>
  file
    .ancestors(node)
    .some(
      (above) =>
        (isLoopStatement(above) || isFunction(above)) && above !== scope && contains(scope, above),
    );

/** A declaration that stays may read no variable whose own declaration moves. */
export function requireSeedsToStay(
  { file }: Loop,
  variables: { binding?: Binding; isCarried?: boolean }[],
): void {
  const staying = variables
    .flatMap(({ binding, isCarried }) => (isCarried ? file.scopes.references(binding!) : []))
    .flatMap(({ node, declares }) =>
      declares && file.parent(node)!.type === "VariableDeclarator" ? file.parent(node)! : [],
    );
  const isRead = ({ binding, isCarried }: (typeof variables)[number]): boolean =>
    !isCarried && staying.some((node) => file.scopes.referencesIn(binding!, node).length > 0);
  if (variables.some(isRead)) decline("a seed would be left without the variable that it reads");
}
