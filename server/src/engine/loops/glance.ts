import {
  contains,
  isFunction,
  methodCall,
  statementsOf,
  unwrap,
  type MethodCall,
  type Node,
} from "../syntax/ast.ts";
import { targetsOf } from "../syntax/effects.ts";
import type { Binding } from "../syntax/scopes.ts";
import type { SourceFile } from "../syntax/source-file.ts";
import { rootOf } from "../syntax/writes.ts";
import { walkingCall } from "./call-forms.ts";

import { callsComparator } from "./comparator.ts";
import { followsReset } from "./fields.ts";
import { lookAt, type Sightings } from "./sightings.ts";

/** What one look at a body shows. Most loops only call things, and need not be lifted to see that. */
export interface Glance {
  /** The method that walks the list, unless it is a loop statement. */
  method?: string;
  /** It gives a value, returns one or changes outer variables, and does little else. */
  builds: boolean;
  changesOuter: boolean;
  /** It has `<`, `>`, `min` or `max`, or may call a comparator. */
  orders: boolean;
  /** It adds to a list, Set or Map, or writes a list out. */
  collects: boolean;
  /** All that it changes is one list, with `push`, and it never reads that. */
  onlyAppends: boolean;
  /** A step may read what the steps before it changed. */
  feedsBack: boolean;
  /** The name of something that it fills, and that its function gives no first value. */
  unseeded?: string;
  /** It sets a property or an entry. */
  stores: boolean;
  returns: boolean;
  slices: boolean;
  /** It calls `find` or `findIndex`. */
  searches: boolean;
  /** It reads at least two elements at each step, and stores nothing at its index. */
  looksUp: boolean;
  /** The same, counting only elements at a fixed distance from the index. */
  readsByIndex: boolean;
  /** It sets something to 0 or 1, as for a count that starts again. */
  restarts: boolean;
  /** Its last statement sets a variable, which the next step may read. */
  carries: boolean;
}

/** What every ending needs. */
export const buildsResult = ({ builds }: Glance): boolean => builds;

/** Undefined for a call whose callback is not written there. */
export function glanceAt(file: SourceFile, loop: Node): Glance | undefined {
  const view = loop.type === "CallExpression" ? walkingCall(file, loop) : undefined;
  const body = view ? view.args.find(isFunction)?.body : (loop as { body: Node }).body;
  if (!body) return undefined;
  const method = view?.name.replace("reduceRight", "reduce");
  const seen = lookAt(body);
  if ("test" in loop && loop.test?.type === "LogicalExpression")
    seen.lookups.push(...lookAt(loop.test).lookups);
  const declared = new Set(seen.declared);
  const changesOuter = seen.assigned.some((name) => !declared.has(name));
  // With nothing appended, a store into an element or deep into an object builds no result.
  const editsObjects = seen.edited.some((name) => name === undefined || declared.has(name));
  const acts =
    ((seen.fillsField || (seen.setsField && !seen.orders)) && !followsReset(file, loop)) ||
    seen.acts ||
    (editsObjects && !seen.appends && method !== "reduce" && !seen.makesObjects);
  const givesValue = method === "reduce" || method === "filter" || (seen.returns && !view);
  const index = indexOf(loop, view, declared);
  const fillsByIndex =
    loop.type === "ForStatement" &&
    seen.storedAt.some((key) => key.type === "Identifier" && key.name === index);
  const suffice = (lookups: Node[]): boolean =>
    !fillsByIndex &&
    new Set(lookups.map((lookup) => file.textOf(lookup))).size >= lookupsNeeded(loop, view, body);
  const looksUp = suffice(seen.lookups);
  const mayBuild = (givesValue || seen.appends || changesOuter) && (!acts || seen.empties);
  const unseeded = mayBuild ? unseededIn(file, loop, body, seen) : undefined;
  const feedsBack =
    method === "reduce" ||
    method === "filter" ||
    seen.editsOtherwise ||
    readsChanged(seen, declared);
  return {
    method,
    builds: mayBuild && !unseeded,
    unseeded,
    feedsBack,
    onlyAppends: !feedsBack && !changesOuter && !seen.slices && pushesToOneList(seen, declared),
    changesOuter,
    orders:
      seen.orders || (!seen.appends && seen.pairCalls.some((call) => callsComparator(file, call))),
    collects: seen.appends || seen.lists,
    stores: seen.stores || seen.edited.length > 0,
    returns: seen.returns,
    slices: seen.slices,
    searches: seen.searches,
    restarts: seen.restarts,
    looksUp,
    readsByIndex: looksUp && (!index || suffice(seen.lookups.filter(isNearIndex(index, seen)))),
    carries:
      body.type === "BlockStatement" &&
      body.body.length > 1 &&
      isPlainAssignment(body.body.at(-1)!),
  };
}

function indexOf(
  loop: Node,
  view: MethodCall | undefined,
  declared: Set<string>,
): string | undefined {
  const index = view
    ? view.args.find(isFunction)!.params[view.name === "reduce" ? 2 : 1]
    : loop.type === "ForStatement" && loop.update
      ? targetsOf(loop.update)[0]
      : undefined;
  return index?.type === "Identifier" && !declared.has(index.name) ? index.name : undefined;
}

/** Picks `list[i]`, `list.at(i + 1)`, and `list[next]` after `const next = i + 1`. */
function isNearIndex(index: string, { given }: Sightings): (lookup: Node) => boolean {
  const near = new Set([index]);
  const isNear = (written: Node): boolean => {
    const node = unwrap(written);
    if (node.type !== "BinaryExpression") return node.type === "Identifier" && near.has(node.name);
    return /^[-+]$/.test(node.operator) && (isNear(node.left) || isNear(node.right));
  };
  for (const [name, value] of given) if (isNear(value)) near.add(name);
  return (lookup) => lookup.type !== "MemberExpression" || isNear(lookup.property);
}

/** Whether an outer variable occurs more often than as what is assigned or filled. */
function readsChanged({ assigned, filled, names }: Sightings, declared: Set<string>): boolean {
  const pushedTo = filled
    .map((holder) => nameAtRoot(holder))
    .filter((name) => !assigned.includes(name));
  const changed = [...assigned, ...pushedTo].filter((name) => !declared.has(name));
  return changed.some(
    (name) => name === "" || names.get(name)! > changed.filter((other) => other === name).length,
  );
}

function nameAtRoot(place: Node): string {
  const root = rootOf(place);
  return root.type === "Identifier" ? root.name : "";
}

function pushesToOneList({ filled }: Sightings, declared: Set<string>): boolean {
  const [list] = filled;
  return (
    list?.type === "Identifier" &&
    !declared.has(list.name) &&
    filled.every((other) => other.type === "Identifier" && other.name === list.name)
  );
}

/** What a loop fills is a result only if it starts out known. A buffer's flush may fill anything. */
function unseededIn(
  file: SourceFile,
  loop: Node,
  body: Node,
  { filled, empties }: Sightings,
): string | undefined {
  if (empties) return undefined;
  const home = file.enclosingFunction(loop);
  const isFromElsewhere = (binding: Binding): boolean =>
    !contains(loop, binding.id) &&
    (binding.kind === "parameter" || file.enclosingFunction(binding.id) !== home) &&
    !file.scopes.isReassigned(binding) &&
    // Lifting has a better reason for a loop that fills its own source.
    file.scopes.referencesIn(binding, { start: loop.start, end: body.start }).length === 0;
  const ownerOf = (place: Node): Node =>
    place.type === "MemberExpression" ? ownerOf(place.object) : place;
  return filled.flatMap((place) => file.scopes.resolve(ownerOf(place)) ?? []).find(isFromElsewhere)
    ?.name;
}

/** A source idiom reads two elements. Where the loop is handed one, it looks the other up by an index. */
function lookupsNeeded(loop: Node, view: MethodCall | undefined, body: Node): number {
  if (loop.type === "ForInStatement") return Infinity;
  if (view) {
    const hasIndex = view.args.find(isFunction)!.params.length > (view.name === "reduce" ? 2 : 1);
    return hasIndex ? 1 : Infinity;
  }
  if (loop.type !== "ForOfStatement") return 2;
  const last = statementsOf(body).at(-1);
  const mayCount =
    last?.type === "ExpressionStatement" &&
    /^(Update|Assignment)Expression$/.test(last.expression.type);
  return mayCount || methodCall(loop.right)?.name === "entries" ? 1 : Infinity;
}

function isPlainAssignment(statement: Node): boolean {
  const assignment = statement.type === "ExpressionStatement" ? statement.expression : undefined;
  return (
    assignment?.type === "AssignmentExpression" &&
    assignment.left.type === "Identifier" &&
    assignment.operator === "="
  );
}
