/** What the rest of the file does with a value, and gives it. */
import { findAll, isFunction, keyName, methodCall, type Node } from "../syntax/ast.ts";
import { ARRAY_PROPERTIES, ITERATING_METHODS } from "../syntax/builtins.ts";
import type { Binding } from "../syntax/scopes.ts";
import { SourceFile } from "../syntax/source-file.ts";
import { rootOf } from "../syntax/writes.ts";
import { propertyName } from "../terms/match.ts";
import type { Term } from "../terms/term.ts";

/** What the calls in this file pass for a parameter. */
export function argumentsFor(file: SourceFile, { kind, declaration, id }: Binding): Node[] {
  if (kind !== "parameter" || !isFunction(declaration)) return [];
  const at = declaration.params.findIndex(
    (parameter) =>
      parameter === id || (parameter.type === "AssignmentPattern" && parameter.left === id),
  );
  const holder = file.parent(declaration)!;
  if (holder.type === "MethodDefinition" && at >= 0)
    return findAll(file.parent(holder)!, (node) => !!methodCall(node)).flatMap((call) => {
      const { receiver, name, args } = methodCall(call)!;
      return (receiver.type === "ThisExpression" && name === keyName(holder) && args[at]) || [];
    });
  const name = holder.type === "VariableDeclarator" ? holder.id : declaration.id;
  const owner =
    at >= 0 && name?.type === "Identifier" ? file.scopes.lookUp(name.name, holder) : undefined;
  return (owner ? file.scopes.references(owner) : []).flatMap(({ node }) => {
    const call = file.parent(node)!;
    return (call.type === "CallExpression" && call.callee === node && call.arguments[at]) || [];
  });
}

/** Every place that names the same variable, or spells the same chain of properties. */
export function mentionsOf(file: SourceFile, { binding, node, op }: Term): Node[] {
  if (binding) return file.scopes.references(binding).map((use) => use.node);
  const name =
    op === "member" && node?.type === "MemberExpression" && !node.computed
      ? keyName(node)
      : undefined;
  if (name === undefined) return [];
  const text = file.textOf(node!);
  const root = rootOf(node!);
  const found: Node[] = [];
  for (let at = file.text.indexOf(text); at >= 0; at = file.text.indexOf(text, at + text.length)) {
    const read = file.parent(file.nodeAt(at + text.length - 1));
    const isSame =
      read?.type === "MemberExpression" && read.start === at && read.end === at + text.length;
    if (isSame && file.scopes.resolve(rootOf(read)) === file.scopes.resolve(root)) found.push(read);
  }
  return found;
}

/** The names of the properties that are read from these expressions. */
export function propertiesRead(file: SourceFile, uses: Node[]): string[] {
  return uses.flatMap((use) => {
    const parent = file.parent(file.wrapped(use))!;
    const isNamed =
      parent.type === "MemberExpression" && parent.object === file.wrapped(use) && !parent.computed;
    return (isNamed && keyName(parent)) || [];
  });
}

/** What a variable or property is given anywhere: by a declaration, an assignment, a default or a caller. */
export function valuesGiven(file: SourceFile, term: Term): Node[] {
  const assigned = mentionsOf(file, term).flatMap((use) => {
    const parent = file.parent(use)!;
    if (parent.type === "VariableDeclarator") return (parent.id === use && parent.init) || [];
    const isAssignment =
      parent.type === "AssignmentExpression" || parent.type === "AssignmentPattern";
    return isAssignment && parent.left === use ? parent.right : [];
  });
  if (term.binding) return [...assigned, ...argumentsFor(file, term.binding)];
  const owner = term.op === "member" && term.args[0]!.name === "this" && term.node;
  const body = owner ? file.ancestors(owner).find(({ type }) => type === "ClassBody") : undefined;
  const fields = (body?.type === "ClassBody" ? body.body : []).flatMap((field) =>
    field.type === "PropertyDefinition" && keyName(field) === propertyName(term)
      ? (field.value ?? [])
      : [],
  );
  return [...assigned, ...fields];
}

/** An expression, and the uses of a variable that it is given to. */
export function usesOfValue(file: SourceFile, value: Node): Node[] {
  const parent = file.parent(file.wrapped(value))!;
  const target =
    parent.type === "VariableDeclarator"
      ? parent.id
      : parent.type === "AssignmentExpression"
        ? parent.left
        : undefined;
  const binding = file.scopes.resolve(target);
  return [
    value,
    ...(binding
      ? file.scopes
          .references(binding)
          .filter(({ reads }) => reads)
          .map(({ node }) => node)
      : []),
  ];
}

/** Where an element of the list in these expressions is used: after a lookup, in a `for…of` or in a callback. */
export function usesOfElements(file: SourceFile, lists: Node[]): Node[] {
  const usesOf = (name: Node | undefined): Node[] => {
    const binding = file.scopes.resolve(name);
    return binding ? file.scopes.references(binding).map(({ node }) => node) : [];
  };
  return lists.flatMap((list) => {
    const parent = file.parent(file.wrapped(list))!;
    if (parent.type === "ForOfStatement" && parent.left.type === "VariableDeclaration")
      return usesOf(parent.left.declarations[0]!.id);
    if (parent.type !== "MemberExpression" || parent.object !== file.wrapped(list)) return [];
    if (parent.computed) return usesOfValue(file, parent);
    const view = methodCall(file.parent(parent)!);
    if (view && /^(at|pop|shift|find)$/.test(view.name)) return usesOfValue(file, view.call);
    if (view && /^(reverse|slice|filter|sort)$/.test(view.name) && !isFunction(view.args[0]))
      return usesOfElements(file, usesOfValue(file, view.call));
    const callback = view && ITERATING_METHODS.has(view.name) ? view.args[0] : undefined;
    return isFunction(callback)
      ? usesOf(callback.params[view!.name.startsWith("reduce") ? 1 : 0])
      : [];
  });
}

const ONLY_OF_ARRAYS = /^(push|pop|shift|unshift|splice|toSpliced|flat)$/;

/** It has a length and a method that only arrays have, nothing that they lack, and its kind is never in question. */
export function isUsedAsArray(file: SourceFile, list: Term): boolean {
  if (list.binding && file.scopes.isReassigned(list.binding)) return false;
  const uses = mentionsOf(file, list);
  const names = propertiesRead(file, uses);
  const isQuestioned = (use: Node): boolean => {
    const parent = file.parent(use)!;
    if ("operator" in parent) return /^(typeof|instanceof)$/.test(parent.operator);
    return parent.type === "CallExpression" && /\bis[A-Z]\w*$/.test(file.textOf(parent.callee));
  };
  return (
    names.includes("length") &&
    names.some((name) => ONLY_OF_ARRAYS.test(name)) &&
    names.every((name) => ARRAY_PROPERTIES.has(name)) &&
    !uses.some(isQuestioned)
  );
}
