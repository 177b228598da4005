/** Elements that a closure in the body fetches by index, perhaps after its step has ended. */
import { contains, findAll, type Node } from "../../syntax/ast.ts";
import { isExported } from "../../syntax/flow.ts";
import type { Binding } from "../../syntax/scopes.ts";
import type { SourceFile } from "../../syntax/source-file.ts";
import { changedBy } from "../../syntax/writes.ts";
import type { Loop } from "../loop.ts";
import { completeSource, isDeferred, type Source, type SourceParts } from "./source.ts";

/** As `completeSource`, but a closure may fetch an element if nothing in sight changes which it gets. */
export function completeWithLateReads(loop: Loop, parts: SourceParts): Source {
  const meanings = new Map(parts.meanings);
  const inputs = parts.inputs.map((input) => {
    const late = input.reads.filter((read) => isDeferred(loop, read) && isSettled(loop, read));
    for (const read of late) meanings.set(read, input.term);
    return { ...input, reads: input.reads.filter((read) => !late.includes(read)) };
  });
  const source = completeSource(loop, { ...parts, inputs, meanings });
  return {
    ...source,
    inputs: source.inputs.map((input, at) => ({ ...input, reads: parts.inputs[at]!.reads })),
  };
}

/** It reads a plain variable's list, by variables that are the step's own or never change. */
function isSettled({ file, node: loop }: Loop, read: Node): boolean {
  const fetch = read.type === "CallExpression" ? read.callee : read;
  if (fetch.type !== "MemberExpression" || fetch.object.type !== "Identifier") return false;
  const readsFields = (node: Node): boolean => node !== fetch && node.type === "MemberExpression";
  if (findAll(read, readsFields).length > 0) return false;
  return findAll(read, (node) => file.scopes.isVariable(node)).every((name) => {
    const binding = file.scopes.resolve(name);
    if (!binding) return false;
    return contains(loop, binding.id) ? binding.kind !== "var" : isNeverChanged(file, binding);
  });
}

function isNeverChanged(file: SourceFile, binding: Binding): boolean {
  const isChangedAt = (name: Node): boolean => {
    const access = file.parent(file.wrapped(name))!;
    return (
      access.type === "MemberExpression" &&
      changedBy(file.parent(access)!).some((target) => target === name || target === access)
    );
  };
  // A `var` is set again each time that its declaration is reached.
  return (
    /^(const|let|parameter)$/.test(binding.kind) &&
    !isExported(file, binding) &&
    !file.scopes.isReassigned(binding) &&
    !file.scopes.references(binding).some(({ node }) => isChangedAt(node))
  );
}
