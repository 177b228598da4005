/** Fields of `this` as a loop's state. */
import { decline } from "../decline.ts";
import { findAll, type Node } from "../syntax/ast.ts";
import { purityOf } from "../syntax/effects.ts";
import type { Initialiser } from "../syntax/flow.ts";
import type { Binding } from "../syntax/scopes.ts";
import { SourceFile } from "../syntax/source-file.ts";
import { changedBy, isFieldOfThis, rootFieldOf } from "../syntax/writes.ts";
import { readTerm } from "../terms/read.ts";
import { someTerm, type Term } from "../terms/term.ts";
import { requireUnwatched } from "./field-readers.ts";
import { stepsOf, type Loop } from "./loop.ts";
import { onlyPicks } from "./winners.ts";

export interface Field {
  name: string;
  binding: Binding;
  places: Node[];
  seed: Term;
  initialiser?: Initialiser;
  isCarried?: boolean;
}

/** The statement before sets a field, which the loop may then fill. */
export function followsReset(file: SourceFile, loop: Node): boolean {
  const earlier = file.siblings(file.statementAround(loop)).before.at(-1);
  const node = earlier?.type === "ExpressionStatement" ? earlier.expression : undefined;
  return node?.type === "AssignmentExpression" && isFieldOfThis(node.left);
}

/** The fields of `this` that the body changes, each as a variable. Only a winner may start from an unknown value. */
export function fieldsOfThis(loop: Loop): Field[] {
  const { file, statement } = loop;
  if (!statement || !file.textOf(loop.body).includes("this.")) return [];
  const picks = onlyPicks(loop);
  if (!picks && !followsReset(file, statement)) return [];
  const hasOwnThis = ({ type }: Node): boolean =>
    /^(Function|Class)(Expression|Declaration)$/.test(type);
  const inSteps = (test: (node: Node) => boolean): Node[] =>
    stepsOf(loop).flatMap((step) => findAll(step, test, hasOwnThis));
  const all = inSteps(isFieldOfThis);
  const names = new Set(
    inSteps((node) => changedBy(node).length > 0)
      .flatMap(changedBy)
      .flatMap((target) => rootFieldOf(target) ?? [])
      .map((node) => file.textOf(node)),
  );
  const keys = [...names].map((name) => name.slice("this".length));
  const isNamedIn = (node: Node): boolean =>
    keys.some((key) =>
      new RegExp(`${key.replace(/[.$]/g, "\\$&")}(?![\\w$])`).test(file.textOf(node)),
    );
  if (loop.over?.node && isNamedIn(loop.over.node)) decline("the source changes on the way");
  const resets = resetsBefore(loop, statement, names);
  if (!picks && resets.size < names.size) return [];
  if (names.size > 0) requireUnwatched(loop, [...names], picks);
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

/** Assignments of constants or empty collections to the fields, just before the loop, with nothing between that could see them. */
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
