import {
  isFunction,
  keyName,
  methodCall,
  statementsOf,
  unwrap,
  walk,
  type MethodCall,
  type Node,
} from "../syntax/ast.ts";
import { MUTATING_METHODS } from "../syntax/builtins.ts";
import { targetsOf } from "../syntax/effects.ts";
import type { SourceFile } from "../syntax/source-file.ts";
import { asAppliedPush, changedBy, isFieldOfThis, rootFieldOf, rootOf } from "../syntax/writes.ts";
import { walkingCall } from "./call-forms.ts";

import { callsComparator } from "./comparator.ts";
import { followsReset } from "./fields.ts";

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
  /** It sets a property or an entry. */
  stores: boolean;
  returns: boolean;
  slices: boolean;
  /** It calls `find` or `findIndex`. */
  searches: boolean;
  /** It reads at least two elements at each step, and stores nothing at its index. */
  looksUp: boolean;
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
  const stepped =
    loop.type === "ForStatement" && loop.update ? targetsOf(loop.update)[0] : undefined;
  const index =
    stepped?.type === "Identifier" && !declared.has(stepped.name) ? stepped.name : undefined;
  const fillsByIndex = !!index && seen.storedAt.includes(index);
  const lookups = new Set(seen.lookups.map((lookup) => file.textOf(lookup))).size;
  return {
    method,
    builds: (givesValue || seen.appends || changesOuter) && (!acts || seen.empties),
    changesOuter,
    orders:
      seen.orders || (!seen.appends && seen.pairCalls.some((call) => callsComparator(file, call))),
    collects: seen.appends || seen.lists,
    stores: seen.stores || seen.edited.length > 0,
    returns: seen.returns,
    slices: seen.slices,
    searches: seen.searches,
    restarts: seen.restarts,
    looksUp: !fillsByIndex && lookups >= lookupsNeeded(loop, view, body),
    carries:
      body.type === "BlockStatement" &&
      body.body.length > 1 &&
      isPlainAssignment(body.body.at(-1)!),
  };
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

interface Sightings {
  /** It calls a method such as `push`. */
  appends: boolean;
  /** It has an array literal or `concat`. */
  lists: boolean;
  /** It has `set` or a computed key. */
  stores: boolean;
  /** The variables at the root of what it assigns to, and those that it declares. */
  assigned: string[];
  declared: string[];
  /** For each store into a property: the variable that holds the object, if one does. */
  edited: (string | undefined)[];
  /** The `i` of each `list[i] = …`, outside closures. */
  storedAt: string[];
  makesObjects: boolean;
  /** It does something that is not a change to a variable's own value. */
  acts: boolean;
  /** It assigns to a field of `this`. */
  setsField: boolean;
  /** It adds to a field of `this`, which has to have been reset. */
  fillsField: boolean;
  /** It assigns `[]`, as a buffer that is flushed does. */
  empties: boolean;
  restarts: boolean;
  returns: boolean;
  orders: boolean;
  slices: boolean;
  searches: boolean;
  /** Reads such as `list[i]`. */
  lookups: Node[];
  /** Calls of a name with two arguments. */
  pairCalls: Node[];
}

function lookAt(body: Node): Sightings {
  const seen: Sightings = {
    appends: false,
    lists: false,
    stores: false,
    assigned: [],
    declared: [],
    edited: [],
    storedAt: [],
    makesObjects: false,
    acts: false,
    setsField: false,
    fillsField: false,
    empties: false,
    restarts: false,
    returns: false,
    orders: false,
    slices: false,
    searches: false,
    lookups: [],
    pairCalls: [],
  };
  let closureEnd = 0;
  walk(body, (node) => {
    switch (node.type) {
      case "ArrowFunctionExpression":
      case "FunctionExpression":
        closureEnd = Math.max(closureEnd, node.end);
        break;
      case "ArrayExpression":
        seen.lists = true;
        break;
      case "Property":
        seen.stores ||= node.computed;
        break;
      case "MemberExpression":
        if (node.computed && node.property.type !== "Literal") seen.lookups.push(node);
        break;
      case "CallExpression": {
        const callee = unwrap(node.callee);
        const name = (callee.type === "MemberExpression" && keyName(callee)) || "";
        seen.appends ||= MUTATING_METHODS.has(name) || name === "apply";
        seen.orders ||= name === "min" || name === "max";
        seen.lists ||= name === "concat";
        seen.stores ||= name === "set";
        seen.searches ||= name === "find" || name === "findIndex";
        seen.slices ||= SLICING.has(name);
        if (name === "at") seen.lookups.push(node);
        if (callee.type === "Identifier" && node.arguments.length === 2) seen.pairCalls.push(node);
        break;
      }
      case "AssignmentExpression":
        seen.empties ||= node.right.type === "ArrayExpression" && node.right.elements.length === 0;
        seen.restarts ||=
          node.operator === "=" &&
          node.right.type === "Literal" &&
          /^[01]$/.test(node.right.raw ?? "");
        noteTarget(seen, node.left);
        if (node.start >= closureEnd && node.left.type === "MemberExpression") {
          const { computed, property } = node.left;
          if (computed && property.type === "Identifier") seen.storedAt.push(property.name);
        }
        break;
      case "UpdateExpression":
        noteTarget(seen, node.argument);
        break;
      case "VariableDeclarator":
        if (node.id.type === "Identifier") seen.declared.push(node.id.name);
        seen.makesObjects ||=
          node.init?.type === "ObjectExpression" || node.init?.type === "ArrayExpression";
        break;
      case "BinaryExpression":
        seen.orders ||= node.operator[0] === "<" || node.operator[0] === ">";
        break;
      case "ReturnStatement":
        seen.returns = true;
        break;
      case "ExpressionStatement":
        if (node.start < closureEnd) break;
        if (setsField(unwrap(node.expression))) seen.setsField = true;
        else if (changedBy(unwrap(node.expression)).some(rootFieldOf)) seen.fillsField = true;
        else seen.acts ||= isAction(unwrap(node.expression));
        break;
      case "ThrowStatement":
        seen.acts ||= node.start >= closureEnd;
    }
  });
  return seen;
}

function noteTarget(seen: Sightings, written: Node): void {
  const target = unwrap(written);
  const root = rootOf(target);
  seen.assigned.push(root.type === "Identifier" ? root.name : "");
  if (target.type !== "MemberExpression") return;
  const holder = unwrap(target.object);
  if (holder.type !== "ThisExpression")
    seen.edited.push(
      holder.type === "Identifier" ? holder.name : isFieldOfThis(holder) ? "this" : undefined,
    );
}

const SLICING = new Set(["slice", "substring", "substr", "splice"]);

const setsField = (expression: Node): boolean =>
  expression.type === "AssignmentExpression" &&
  expression.operator === "=" &&
  expression.left.type === "MemberExpression" &&
  expression.left.object.type === "ThisExpression";

function isAction(expression: Node): boolean {
  if (expression.type === "AssignmentExpression")
    return rootOf(expression.left).type === "ThisExpression";
  if (expression.type !== "CallExpression") return expression.type === "AwaitExpression";
  const view = methodCall(expression);
  if (!view || view.name === "forEach" || asAppliedPush(view)) return !view;
  return !MUTATING_METHODS.has(view.name) || rootOf(view.receiver).type === "ThisExpression";
}
