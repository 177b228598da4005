/** Whether a value can be read at another time than the loop read it. */
import { decline } from "../decline.ts";
import { contains, isFunction, isLoopStatement, type Node } from "../syntax/ast.ts";
import { isReadAfter } from "../syntax/flow.ts";
import { isListChanged, isReplaced, placeOf, type Changes } from "../syntax/places.ts";
import type { Binding } from "../syntax/scopes.ts";
import type { SourceFile } from "../syntax/source-file.ts";
import { asMethod, lengthOwner } from "../terms/match.ts";
import { someTerm, type Term } from "../terms/term.ts";

export function isListStable(file: SourceFile, list: Term, changes: Changes): boolean {
  const place = list.node && placeOf(file, list.node);
  return (!place || !isListChanged(place, changes)) && isStable(file, list, changes);
}

export function isStable(file: SourceFile, value: Term, changes: Changes): boolean {
  return !someTerm(value, (part) => {
    const list =
      lengthOwner(part) ??
      asMethod(part)?.receiver ??
      (part.op === "spread" ? part.args[0] : undefined);
    const listPlace = list?.node && placeOf(file, list.node);
    if (listPlace && isReplaced({ ...listPlace, keys: [...listPlace.keys, "*"] }, changes))
      return true;
    const place =
      part.node && (part.op === "name" || part.op === "member") && placeOf(file, part.node);
    return !!place && isReplaced(place, changes);
  });
}

/** The code that can run after `earlier` and before `node`; undefined when that is not known. */
export function codeBetween(file: SourceFile, earlier: Node, node: Node): Node[] | undefined {
  const between: Node[] = [];
  let inner = node;
  for (const outer of file.ancestors(node)) {
    for (const statement of file.siblings(inner).before.reverse()) {
      if (contains(statement, earlier)) return between;
      between.push(statement);
    }
    if (isFunction(outer)) return undefined;
    if (isLoopStatement(outer)) between.push(outer);
    if (outer.type === "IfStatement") between.push(outer.test);
    inner = outer;
  }
  return undefined;
}

/** Declines unless the loop's assignments to a variable, and its `var`, can go unnoticed. */
export function requireDisposable(file: SourceFile, binding: Binding, loop: Node): void {
  if (binding.kind !== "var" && contains(loop, binding.id)) return;
  if (isReadAfter(file, binding, loop)) decline(`${binding.name} is read after the loop`);
  if (!file.scopes.referencesIn(binding, loop).some(({ declares }) => declares)) return;
  const known = file.once(sparedDeclarations);
  if (!known.has(binding)) known.set(binding, canSpareDeclaration(file, binding));
  if (!known.get(binding)) decline(`other code needs this declaration of ${binding.name}`);
}

const sparedDeclarations = (): Map<Binding, boolean> => new Map();

/** Each loop that declares the variable may be rewritten, so no use can rely on another loop's `var`. */
function canSpareDeclaration(file: SourceFile, binding: Binding): boolean {
  const references = file.scopes.references(binding);
  const loopsAround = (node: Node): Node[] =>
    file
      .ancestors(node)
      .filter((above) => isLoopStatement(above) && contains(binding.scope, above));
  const homes = new Set(
    references.filter(({ declares }) => declares).map(({ node }) => loopsAround(node)[0]),
  );
  return (
    homes.has(undefined) ||
    references.every(({ node }) => loopsAround(node).some((loop) => homes.has(loop)))
  );
}
