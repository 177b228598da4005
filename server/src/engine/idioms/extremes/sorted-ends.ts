/** A sort whose only purpose is an end of the result. */
import { decline } from "../../decline.ts";
import { readsLength, usesAfter } from "../../loops/private-list.ts";
import type { Sorting } from "../../loops/sorting.ts";
import { codeBetween, isListStable, isStable } from "../../loops/stability.ts";
import { contains, keyName, methodCall, type Node } from "../../syntax/ast.ts";
import { purityOf, targetsOf } from "../../syntax/effects.ts";
import { isExported } from "../../syntax/flow.ts";
import { changesIn } from "../../syntax/places.ts";
import type { SourceFile } from "../../syntax/source-file.ts";
import { isPath, lastOwner } from "../../terms/match.ts";
import { readTerm } from "../../terms/read.ts";
import { member, same, UNDEFINED } from "../../terms/term.ts";
import type { Chain, Plan, Spot } from "../plan.ts";
import { libraryFunctionOf } from "./library-sort.ts";
import { unseeded, type Direction } from "./ordering.ts";
import { spentComparator } from "./spent-comparators.ts";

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
  const taker = libraryFunctionOf(file, parent);
  if (taker && /^(first|head|last)$/.test(taker) && "arguments" in parent)
    return parent.arguments.length === 1
      ? { node: parent, isLast: taker === "last", isAsserted: false }
      : undefined;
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
    const sort = methodCall(list);
    const owner = sort?.name === "sort" ? sort.receiver : list;
    const isLast =
      owner.type === "Identifier" &&
      !!lastOwner(member(readTerm(file, owner), readTerm(file, parent.property)));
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
  const found = sorting.stays
    ? endsOfKeptList(sorting, sorting.stays, direct)
    : endsOf(sorting, direct);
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
  const spent = [...found.removed, ...spentBySort(sorting)];
  return { chains, spent, direction: directionOf(found.ends[0]!), isByKey };
}

interface Ends {
  ends: End[];
  removed: Node[];
}

const endsOf = (sorting: Sorting, direct: End | undefined): Ends | undefined =>
  direct && !sorting.declarator ? { ends: [direct], removed: [] } : endsByName(sorting, direct);

const shortens = (file: SourceFile, { node }: End): boolean =>
  /^(pop|shift)$/.test(methodCall(node)?.name ?? "");

/** The array stays, unsorted. So nothing may read it later, but for its length and the end that is sought. */
function endsOfKeptList(sorting: Sorting, list: Node, direct: End | undefined): Ends | undefined {
  const { file, call } = sorting;
  const later = usesAfter(file, list);
  const statement = file.parent(call)!;
  const isStatement = statement.type === "ExpressionStatement";
  const found = isStatement
    ? { ends: later.flatMap((use) => endTakenFrom(file, use) ?? []), removed: [statement] }
    : endsOf(sorting, direct);
  if (found?.ends.length !== 1) return undefined;
  const end = found.ends[0]!;
  const others = later.filter((use) => !isStatement || !contains(end.node, use));
  const isUnnoticed = (use: Node): boolean => readsLength(file, use) && !shortens(file, end);
  if (!others.every(isUnnoticed)) decline("the sorted array is read again");
  if (isStatement) requireSameAt(sorting, end.node, statement, statement);
  return found;
}

function spentBySort({ file, call, comparatorName }: Sorting): Node[] {
  const isForEnd = (use: Node): boolean => !!endTakenFrom(file, file.parent(use)!);
  return comparatorName ? spentComparator(file, comparatorName, call, isForEnd) : [];
}

/** The sorted array has a name, and every use of that name takes an end. */
function endsByName(sorting: Sorting, direct: End | undefined): Ends | undefined {
  const { file, call, list } = sorting;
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
  if (ends.length === 2 && (!isPath(list) || ends.some((end) => shortens(file, end))))
    return undefined;

  for (const { node } of ends)
    requireSameAt(sorting, node, removed.at(-1)!, file.parent(declarator)!);
  return { ends, removed };
}

/** The end is now found where it is used, and no longer where the list was sorted. */
function requireSameAt(sorting: Sorting, end: Node, sort: Node, neighbour: Node): void {
  const { file, list, keys, stays } = sorting;
  const between =
    codeBetween(file, sort, end) ?? decline("the sorted array is read later, in a closure");
  const holder = file.ancestors(end).find((above) => /Statement$|Declaration$/.test(above.type))!;
  const changes = changesIn(file, [...between, holder]);
  const isShadowed = file.parent(holder) !== file.parent(neighbour);
  const isQuiet =
    between.every((part) => purityOf(file, part) === "pure") &&
    purityOf(file, list.node!) === "pure";
  // Every later use of an array that stays has been looked at.
  const readsTheSame =
    (!!stays || isListStable(file, list, changes)) && isStable(file, keys[0]!.key, changes);
  if (isShadowed || !isQuiet || !readsTheSame)
    decline("something happens between the sort and its use");
}
