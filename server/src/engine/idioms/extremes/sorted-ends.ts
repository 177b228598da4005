/** A sort whose only purpose is an end of the result. */
import { decline } from "../../decline.ts";
import type { Sorting } from "../../loops/sorting.ts";
import { codeBetween, isListStable, isStable } from "../../loops/stability.ts";
import { contains, keyName, methodCall, type Node } from "../../syntax/ast.ts";
import { purityOf, targetsOf } from "../../syntax/effects.ts";
import { isExported } from "../../syntax/flow.ts";
import { changesIn } from "../../syntax/places.ts";
import type { SourceFile } from "../../syntax/source-file.ts";
import { isPath, lastOwner } from "../../terms/match.ts";
import { readTerm } from "../../terms/read.ts";
import { same, UNDEFINED } from "../../terms/term.ts";
import type { Chain, Plan, Spot } from "../plan.ts";
import { unseeded, type Direction } from "./ordering.ts";

/** An expression that gives the first or last element. */
interface End extends Spot {
  isLast: boolean;
  /** TypeScript took it to be there. */
  isAsserted: boolean;
}

export interface SortedEnds extends Pick<Plan, "chains" | "spent"> {
  /** Of the first end. */
  direction: Direction;
  isByKey: boolean;
}

function endTakenFrom(file: SourceFile, list: Node): End | undefined {
  const parent = file.parent(list)!;
  if (
    parent.type === "VariableDeclarator" &&
    parent.id.type === "ArrayPattern" &&
    parent.id.elements.length === 1
  ) {
    const [target] = parent.id.elements;
    const isPlain =
      target &&
      /^(Identifier|ObjectPattern|ArrayPattern)$/.test(target.type) &&
      !parent.id.typeAnnotation;
    return isPlain
      ? { node: list, isLast: false, isAsserted: true, unpacked: { pattern: parent.id, target } }
      : undefined;
  }
  if (
    parent.type !== "MemberExpression" ||
    parent.object !== list ||
    targetsOf(file.parent(parent)!).includes(parent)
  )
    return undefined;
  if (parent.computed) {
    const isLast = list.type === "Identifier" && !!lastOwner(readTerm(file, parent));
    return isLast || keyName(parent) === "0"
      ? { node: parent, isLast, isAsserted: true }
      : undefined;
  }
  const view = methodCall(file.parent(parent)!);
  if (view?.receiver !== list) return undefined;
  const written = `${view.name}(${view.args.map((arg) => file.textOf(arg)).join()})`;
  if (/^(at\(0\)|shift\(\)|at\(-1\)|pop\(\))$/.test(written))
    return { node: view.call, isLast: /^(at\(-1|pop)/.test(written), isAsserted: false };
  const further =
    /^(reverse\(\)|slice\(-1\))$/.test(written) && list.type !== "Identifier"
      ? endTakenFrom(file, view.call)
      : undefined;
  return further && { ...further, isLast: view.name === "slice" || !further.isLast };
}

export function sortedEnds(sorting: Sorting): SortedEnds | undefined {
  const { file, call, keys, source } = sorting;
  if (keys.length !== 1) return undefined;
  const direct = endTakenFrom(file, call);
  const found =
    direct && !sorting.declarator ? { ends: [direct], removed: [] } : endsByName(sorting, direct);
  if (!found) return undefined;
  const { key, descending, subtracts } = keys[0]!;
  const element = source.inputs[0]!.term;
  const isByKey = !same(key, element);
  const directionOf = ({ isLast }: End): Direction => (isLast === descending ? "min" : "max");
  const chains = found.ends.map((end): Chain => {
    const takesTies = isByKey && (sorting.isInconsistent || end.isLast);
    const extreme = unseeded(directionOf(end), key, {
      takesTies,
      coerces: subtracts ? "keys" : undefined,
    });
    return {
      source,
      stages: [],
      ending: isByKey
        ? { kind: "extreme-element", extreme }
        : { kind: "extreme-values", extremes: [extreme] },
      results: [{ to: end, value: element, otherwise: end.isAsserted ? undefined : UNDEFINED }],
    };
  });
  return { chains, spent: found.removed, direction: directionOf(found.ends[0]!), isByKey };
}

/** The sorted array has a name, and every use of that name takes an end. */
function endsByName(
  sorting: Sorting,
  direct: End | undefined,
): { ends: End[]; removed: Node[] } | undefined {
  const { file, call, list, keys } = sorting;
  const parent = file.parent(call)!;
  const declarator = sorting.declarator ?? parent;
  const binding =
    declarator.type === "VariableDeclarator" ? file.scopes.resolve(declarator.id) : undefined;
  if (!binding || !file.scopes.constantValue(binding) || isExported(file, binding))
    return undefined;
  if (sorting.declarator && !direct && parent.type !== "ExpressionStatement") return undefined;
  const uses = file.scopes.references(binding).filter((use) => use.reads && !contains(call, use));
  const ends = direct ? [direct] : uses.flatMap(({ node }) => endTakenFrom(file, node) ?? []);
  const removed = [declarator, ...(sorting.declarator && !direct ? [parent] : [])];
  const isOnlyEnds = uses.every((use) => !direct && ends.some(({ node }) => contains(node, use)));
  const takesEachOnce =
    ends.length > 0 && new Set(ends.map(({ isLast }) => isLast)).size === ends.length;
  if (!isOnlyEnds || !takesEachOnce) return undefined;
  if (
    ends.length === 2 &&
    (!isPath(list) || ends.some(({ node }) => /(pop|shift)\(\)$/.test(file.textOf(node))))
  )
    return undefined;

  for (const { node } of ends) {
    const between =
      codeBetween(file, removed.at(-1)!, node) ??
      decline("the sorted array is read later, in a closure");
    const holder = file
      .ancestors(node)
      .find((above) => /Statement$|Declaration$/.test(above.type))!;
    const changes = changesIn(file, [...between, holder]);
    const isShadowed = file.parent(holder) !== file.parent(file.parent(declarator)!);
    const isQuiet =
      between.every((part) => purityOf(file, part) === "pure") &&
      purityOf(file, list.node!) === "pure";
    // The end is now found where it is used, and no longer where the list was sorted.
    const readsTheSame = isListStable(file, list, changes) && isStable(file, keys[0]!.key, changes);
    if (isShadowed || !isQuiet || !readsTheSame)
      decline("something happens between the sort and its use");
  }
  return { ends, removed };
}
