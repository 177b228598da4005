/** Other code that may see a field of `this` while a loop fills it. */
import { decline } from "../decline.ts";
import { calleeOf, contains, findAll, isFunction, keyName, type Node } from "../syntax/ast.ts";
import type { SourceFile } from "../syntax/source-file.ts";
import { isFieldOfThis } from "../syntax/writes.ts";
import type { Loop } from "./loop.ts";

/** The function that gives the loop its `this`, and the other members of its class or object. */
function homeOf({ file, node }: Loop): { method?: Node; members: Node[] } {
  const method = file
    .ancestors(node)
    .find(({ type }) => /^(Function(Expression|Declaration)|PropertyDefinition)$/.test(type));
  const member = method?.type === "PropertyDefinition" ? method : method && file.parent(method);
  const owner = member && file.parent(member);
  return {
    method,
    members:
      owner?.type === "ClassBody"
        ? owner.body
        : owner?.type === "ObjectExpression"
          ? owner.properties
          : [],
  };
}

const mentions = (file: SourceFile, code: Node, key: string): boolean =>
  new RegExp(`\\.${key.replaceAll("$", "\\$")}(?![\\w$])`).test(file.textOf(code));

/** Declines where the file shows such code. @param picks The loop only keeps a winner, and may call methods. */
export function requireUnwatched(loop: Loop, names: string[], picks: boolean): void {
  const { file, node } = loop;
  const keys = names.map((name) => name.slice("this.".length));
  const { method = file.program, members } = homeOf(loop);
  const readsField = (code: Node): boolean => keys.some((key) => mentions(file, code, key));
  const isCode = (member: Node): boolean => "value" in member && isFunction(member.value as Node);
  const closures = findAll(
    method,
    (one) => isFunction(one) && !contains(one, node) && !contains(node, one),
  );
  // The members that the loop runs, and those that they run.
  const reached = [node, ...closures.filter(({ start }) => start < node.start)];
  for (const code of reached)
    reached.push(
      ...members.filter(
        (member) =>
          isCode(member) &&
          !reached.includes(member) &&
          !contains(member, node) &&
          mentions(file, code, keyName(member) ?? ""),
      ),
    );
  const isHoisted = ({ type }: Node): boolean => type === "FunctionDeclaration";
  const isAccessor = (member: Node): boolean =>
    isCode(member) && keys.includes(keyName(member) ?? "");
  const letsOthersIn = (part: Node): boolean => {
    const parent = file.parent(part)!;
    if (part.type === "ThisExpression")
      return !picks && (!isFieldOfThis(parent) || calleeOf(file.parent(parent)!) === parent);
    if (part.type === "MemberExpression")
      return !picks && !isFieldOfThis(part) && keys.includes(keyName(part) ?? "");
    return /^(Super|AwaitExpression|YieldExpression)$/.test(part.type);
  };
  const isWatched =
    [...reached.slice(1), ...closures.filter(isHoisted)].some(readsField) ||
    members.some(isAccessor) ||
    file
      .ancestors(node)
      .some((above) => above.type === "TryStatement" && contains(method, above)) ||
    findAll(node, letsOthersIn).length > 0;
  if (isWatched) decline("other code could see the field before it is set");
  // TypeScript rejects a private field that is only ever set.
  const isReadElsewhere = (key: string): boolean =>
    file.scopes
      .fieldsNamed(key)
      .some((use) => !contains(node, use) && file.parent(use)!.type !== "AssignmentExpression");
  const isPrivate = (member: Node): boolean =>
    /^(private\b|#)/.test(file.textOf(member)) && keys.includes(keyName(member) ?? "");
  if (
    file.isChecked &&
    members.some((member) => isPrivate(member) && !isReadElsewhere(keyName(member)!))
  )
    decline("the field would no longer be read");
}

/** The loop calls no function by name, and its class declares every field that it uses, with no decorator. */
export function usesOnlyPlainFields(loop: Loop): boolean {
  const { members } = homeOf(loop);
  const isPlain = (use: Node): boolean =>
    members.some(
      (member) =>
        member.type === "PropertyDefinition" &&
        keyName(member) === keyName(use) &&
        !member.static &&
        !member.declare &&
        !member.decorators?.length &&
        !isFunction(member.value),
    );
  const callsOwn = (part: Node): boolean => !!loop.file.scopes.resolve(calleeOf(part));
  return (
    findAll(loop.node, isFieldOfThis).every(isPlain) && findAll(loop.node, callsOwn).length === 0
  );
}
