/** One walk through a loop's body, which notes what a `Glance` is made from. */
import { keyName, methodCall, unwrap, walk, type Node, type NodeOf } from "../syntax/ast.ts";
import { MUTATING_METHODS } from "../syntax/builtins.ts";
import { asAppliedPush, changedBy, isFieldOfThis, rootFieldOf, rootOf } from "../syntax/writes.ts";

export interface Sightings {
  /** It calls a method such as `push`. */
  appends: boolean;
  /** It has an array literal or `concat`. */
  lists: boolean;
  /** It has `set` or a computed key. */
  stores: boolean;
  /** How often each name occurs. */
  names: Map<string, number>;
  /** The lists, Sets and Maps that it calls a method such as `push` on, and the objects that it stores into. */
  filled: Node[];
  /** It calls `add`, or another method that changes its receiver and is not `push`. */
  editsOtherwise: boolean;
  /** The variables that it declares or sets, each with its value. */
  given: [name: string, value: Node][];
  /** The variables at the root of what it assigns to, and those that it declares. */
  assigned: string[];
  declared: string[];
  /** For each store into a property: the variable that holds the object, if one does. */
  edited: (string | undefined)[];
  /** The key of each `list[key] = …`, outside closures. */
  storedAt: Node[];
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

export function lookAt(body: Node): Sightings {
  const seen: Sightings = {
    appends: false,
    lists: false,
    stores: false,
    names: new Map(),
    filled: [],
    editsOtherwise: false,
    given: [],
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
  let innerBound: Node | null = null;
  walk(body, (node) => {
    switch (node.type) {
      case "Identifier":
        seen.names.set(node.name, (seen.names.get(node.name) ?? 0) + 1);
        break;
      case "ForStatement":
        innerBound = node.test;
        break;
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
        if (MUTATING_METHODS.has(name) || name === "apply") {
          seen.appends = true;
          seen.editsOtherwise ||= name !== "push";
        }
        if (FILLING.has(name)) seen.filled.push((callee as NodeOf<"MemberExpression">).object);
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
        if (node.left.type === "Identifier") seen.given.push([node.left.name, node.right]);
        if (node.start >= closureEnd && node.left.type === "MemberExpression" && node.left.computed)
          seen.storedAt.push(node.left.property);
        break;
      case "UpdateExpression":
        noteTarget(seen, node.argument);
        break;
      case "VariableDeclarator":
        if (node.id.type === "Identifier") {
          seen.declared.push(node.id.name);
          if (node.init) seen.given.push([node.id.name, node.init]);
        }
        seen.makesObjects ||=
          node.init?.type === "ObjectExpression" || node.init?.type === "ArrayExpression";
        break;
      case "BinaryExpression":
        seen.orders ||= node !== innerBound && ORDERINGS.has(node.operator);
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
  seen.filled.push(holder);
  if (holder.type !== "ThisExpression")
    seen.edited.push(
      holder.type === "Identifier" ? holder.name : isFieldOfThis(holder) ? "this" : undefined,
    );
}

const FILLING = new Set(["push", "unshift", "add", "set"]);
const ORDERINGS = new Set(["<", "<=", ">", ">="]);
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
