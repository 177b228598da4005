import * as hazard from "../hazards.ts";
import { decline } from "../../decline.ts";
import { argumentsFor } from "../../evidence/usage.ts";
import { stepsOf, type Loop } from "../../loops/loop.ts";
import { isIdiomatic, listsOf, type Source } from "../../loops/sources/source.ts";
import { calleeOf, contains, keyName, type Node } from "../../syntax/ast.ts";
import { functionBehind, impureCallsIn, suspends, targetsOf } from "../../syntax/effects.ts";
import { isExported } from "../../syntax/flow.ts";
import type { Binding } from "../../syntax/scopes.ts";
import { SourceFile } from "../../syntax/source-file.ts";
import { changedBy } from "../../syntax/writes.ts";
import { isPath, lengthOwner, propertyName } from "../../terms/match.ts";
import { readTerm } from "../../terms/read.ts";
import type { Term } from "../../terms/term.ts";
import { Trial } from "../trial.ts";
import { mayChangeByAlias } from "./aliases.ts";

/** A loop sees what other code does to its list on the way. A rewrite walks the list as it was. */
export function judgeSharedLists(trial: Trial, loop: Loop, source: Source): void {
  const { file } = trial;
  const pauses = stepsOf(loop).some(suspends) && !loop.callback;
  const calls = stepsOf(loop)
    .flatMap((step) => impureCallsIn(file, step))
    .filter((call) => changedBy(call).length === 0);
  const isPrivateCopy = loop.drain && !loop.drain.isSliced;
  if (isPrivateCopy || (!pauses && calls.length === 0 && !isIdiomatic(source))) return;
  const { shape } = source;
  const walked =
    shape.kind === "range" ? [lengthOwner(shape.count) ?? shape.count] : listsOf(source);
  for (const list of walked.filter((one) => isPath(one) && trial.typeOf(one).kind !== "string")) {
    // A counter's loop reads the property anew at every step.
    const replacements = loop.counter ? replacementsOf(file, loop.node, list) : [];
    const changes =
      pauses || calls.length > 0
        ? [...changesFromElsewhere(file, loop.node, list), ...replacements]
        : [];
    const isCalled = (change: Node): boolean => calls.some((call) => mayRun(file, call, change));
    if (changes.some((change) => pauses || isCalled(change)))
      decline("other code changes the source on the way");
    if (pauses && !isPrivate(file, loop.node, list)) hazard.listChangedInPause(trial, list);
    const isAliased = (): boolean =>
      shape.kind !== "entries" &&
      !(shape.kind === "range" && list === shape.count) &&
      mayChangeByAlias(file, loop, list, calls);
    if (changes.length > 0 || isAliased()) hazard.listChangedByCall(trial, list);
  }
}

/** The places, outside the loop's own function, that add to the list, take from it or replace it. */
function changesFromElsewhere(file: SourceFile, loop: Node, list: Term): Node[] {
  if (!list.binding) return file.once(resizedProperties).get(propertyName(list) ?? "") ?? [];
  const home = file.enclosingFunction(loop);
  const changesTo = (binding: Binding, isOwn: boolean): Node[] =>
    file.scopes
      .references(binding)
      .filter(
        ({ node, writes, declares }) =>
          !declares && !contains(loop, node) && ((isOwn && writes) || isChangedAt(file, node)),
      )
      .map(({ node }) => node);
  const own = changesTo(list.binding, true).filter((node) => file.enclosingFunction(node) !== home);
  // A caller that keeps the list, and changes it in a callback or while the loop is paused.
  const callers = argumentsFor(file, list.binding).flatMap((argument) => {
    const name = argument.type === "MemberExpression" ? keyName(argument) : undefined;
    if (name !== undefined) return file.once(resizedProperties).get(name) ?? [];
    const binding = file.scopes.resolve(argument);
    const call = file.parent(argument)!;
    const isAwaited = file.parent(call)?.type === "AwaitExpression";
    const mayBeMeanwhile = (node: Node): boolean =>
      file.enclosingFunction(node) !== file.enclosingFunction(call) ||
      (!isAwaited && !!(home?.async || home?.generator) && node.start > call.end);
    return binding ? changesTo(binding, false).filter(mayBeMeanwhile) : [];
  });
  return [...own, ...callers];
}

/** Where another function, other than a constructor, gives a property on the way to the list a new value. */
function replacementsOf(file: SourceFile, loop: Node, list: Term): Node[] {
  if (list.op !== "member") return [];
  const isReplacement = (field: Node): boolean => {
    const owner = file.enclosingFunction(field);
    const method = owner && file.parent(owner);
    return (
      targetsOf(file.parent(file.wrapped(field))!).includes(field) &&
      !!owner &&
      !contains(owner, loop) &&
      !(method?.type === "MethodDefinition" && method.kind === "constructor")
    );
  };
  const name = propertyName(list);
  const own = name ? file.scopes.fieldsNamed(name).filter(isReplacement) : [];
  return [...own, ...replacementsOf(file, loop, list.args[0]!)];
}

function isChangedAt(file: SourceFile, name: Node): boolean {
  const access = file.parent(name)!;
  if (access.type !== "MemberExpression" || access.object !== name) return false;
  return changedBy(file.parent(access)!).some((target) => target === name || target === access);
}

/** Whether the call is of a parameter that some caller gives a function with this change in it. */
function mayRun(file: SourceFile, call: Node, change: Node): boolean {
  const parameter = file.scopes.resolve(calleeOf(call));
  return (
    !!parameter &&
    argumentsFor(file, parameter).some((argument) =>
      contains(functionBehind(file, argument) ?? argument, change),
    )
  );
}

/** A list that was made in this function, and that no other code has been given. */
function isPrivate(file: SourceFile, loop: Node, { binding }: Term): boolean {
  if (!binding) return false;
  const home = file.enclosingFunction(loop);
  const made = file.scopes.constantValue(binding);
  // What a call gives to a local variable is taken to be its own, as is a rest parameter.
  const isOwn = made
    ? !isPath(readTerm(file, made))
    : file.parent(binding.id)?.type === "RestElement";
  if (!isOwn || isExported(file, binding) || file.enclosingFunction(binding.id) !== home)
    return false;
  return file.scopes.references(binding).every(({ node, declares }) => {
    const { type } = file.parent(file.wrapped(node))!;
    return (
      declares ||
      node.start > loop.end ||
      /^(MemberExpression|SpreadElement|ForOfStatement|UnaryExpression|IfStatement)$/.test(type)
    );
  });
}

function resizedProperties(file: SourceFile): Map<string, Node[]> {
  const found = new Map<string, Node[]>();
  for (const { 1: name, index } of file.text.matchAll(
    /\.([\w$#]+)\s*\.(?:(?:push|pop|shift|unshift|splice)\(|length\s*=[^=])/g,
  ))
    found.set(name!, [...(found.get(name!) ?? []), file.nodeAt(index)]);
  return found;
}
