/** Where in the file a value may come from: through variables, calls, fields and the rows of a table. */
import { attempt } from "../decline.ts";
import { findAll, isFunction, keyName, methodCall, unwrap, type Node } from "../syntax/ast.ts";
import { ITERATING_METHODS } from "../syntax/builtins.ts";
import { functionBehind } from "../syntax/effects.ts";
import { SourceFile } from "../syntax/source-file.ts";
import { readTerm } from "../terms/read.ts";
import type { Term } from "../terms/term.ts";
import { mentionsOf, valuesGiven } from "./usage.ts";

/** True: this is the origin sought. False: do not look behind it. Undefined: look on. */
export type OriginTest = (origin: Node) => boolean | undefined;

/** For one question, with all the containers that it looks into. */
const MAX_STEPS = 150;

interface Search {
  stepsLeft: number;
  /** The containers that are being looked into. A value may be defined by its own parts. */
  open: Set<Node>;
}

export function comesFrom(file: SourceFile, value: Node, test: OriginTest): boolean {
  return someOrigin(file, value, test, { stepsLeft: MAX_STEPS, open: new Set() });
}

/** The value itself, and all that it may come from. `isCopy` tells where not to look further. */
export function originsOf(
  file: SourceFile,
  value: Node,
  isCopy?: (origin: Node) => boolean,
): Node[] {
  const origins: Node[] = [];
  comesFrom(file, value, (origin) =>
    origins.push(origin) && isCopy?.(origin) ? false : undefined,
  );
  return origins;
}

function someOrigin(file: SourceFile, value: Node, test: OriginTest, search: Search): boolean {
  const reached = new Set([unwrap(value)]);
  for (const node of reached) {
    if (search.stepsLeft-- <= 0) break;
    const answer = test(node);
    if (answer) return true;
    if (answer === false) continue;
    for (const earlier of stepBack(file, node, search)) reached.add(unwrap(earlier));
  }
  return false;
}

/** Where a variable or a chain of properties is named. */
export const usesOfPath = ofEachPath(mentionsOf);
const givenTo = ofEachPath(valuesGiven);

function ofEachPath(
  find: (file: SourceFile, path: Term) => Node[],
): (file: SourceFile, node: Node) => Node[] {
  const answers = (): Map<string, Node[]> => new Map();
  return (file, node) => {
    const isPath =
      node.type === "Identifier" || (node.type === "MemberExpression" && !node.computed);
    const term = isPath ? attempt(() => readTerm(file, node)) : undefined;
    if (!term) return [];
    const known = file.once(answers);
    // `this` means another thing in each class.
    const key = `${term.id} ${file.ancestors(node).find(({ type }) => type === "ClassBody")?.start}`;
    if (!known.has(key)) known.set(key, find(file, term));
    return known.get(key)!;
  };
}

function stepBack(file: SourceFile, node: Node, search: Search): Node[] {
  switch (node.type) {
    case "ConditionalExpression":
      return [node.consequent, node.alternate];
    case "LogicalExpression":
      return [node.left, node.right];
    case "AssignmentExpression":
      return [node.left, node.right];
    case "AwaitExpression":
      return [node.argument];
    case "Identifier": {
      const id = file.scopes.resolve(node)?.id;
      return id ? [...givenTo(file, node), ...unpackedInto(file, id, search)] : [];
    }
    case "MemberExpression":
      return node.computed
        ? elementsIn(file, node.object, search)
        : [...givenTo(file, node), ...fieldsIn(file, node.object, keyName(node), search)];
    case "CallExpression": {
      const view = methodCall(node);
      const isAssign = view?.name === "assign" && file.scopes.isGlobal(view.receiver, "Object");
      if (isAssign) return view.args.slice(0, 1);
      if (view && /^(map|slice|concat|reverse|sort)$/.test(view.name)) return [view.receiver];
      if (view?.name === "reduce") return view.args.slice(1);
      const local = functionBehind(file, node.callee);
      // A function that cannot be seen into may give back what it was given.
      return local || !file.scopes.resolve(node.callee) ? resultsOf(local) : node.arguments;
    }
    default:
      return [];
  }
}

/** What a name gets from a `for…of`, an array method or a pattern. */
function unpackedInto(file: SourceFile, id: Node, search: Search): Node[] {
  const parent = file.parent(id)!;
  const holder = file.parent(parent)!;
  const around = file.parent(holder);
  if (around?.type === "ForOfStatement" && around.left === holder)
    return elementsIn(file, around.right, search);
  if (holder.type === "ObjectPattern" && around?.type === "VariableDeclarator" && around.init)
    return fieldsIn(file, around.init, keyName(parent), search);
  const view = isFunction(parent) && parent.params[0] === id ? methodCall(holder) : undefined;
  if (view?.name === "reduce") return view.args.slice(1);
  return view && ITERATING_METHODS.has(view.name) ? elementsIn(file, view.receiver, search) : [];
}

export function resultsOf(node: Node | undefined): Node[] {
  if (!isFunction(node) || !node.body) return [];
  if (node.body.type !== "BlockStatement") return [node.body];
  return findAll(node.body, ({ type }) => type === "ReturnStatement", isFunction).flatMap(
    (statement) => ("argument" in statement && statement.argument) || [],
  );
}

/** The parts that `partsOf` finds in each origin of a container. */
function partsIn(
  file: SourceFile,
  container: Node,
  search: Search,
  partsOf: (origin: Node) => Node[],
): Node[] {
  const parts: Node[] = [];
  const collect: OriginTest = (origin) => void parts.push(...partsOf(origin));
  if (search.open.has(container)) return parts;
  search.open.add(container);
  someOrigin(file, container, collect, search);
  search.open.delete(container);
  return parts;
}

function fieldsIn(file: SourceFile, owner: Node, name: string | undefined, search: Search): Node[] {
  return partsIn(file, owner, search, (origin) =>
    (origin.type === "ObjectExpression" ? origin.properties : []).flatMap((field) =>
      field.type === "Property" && keyName(field) === name ? field.value : [],
    ),
  );
}

function elementsIn(file: SourceFile, list: Node, search: Search): Node[] {
  const storedBy = (use: Node): Node[] => {
    const access = file.parent(use)!;
    const change = file.parent(access);
    const isStore = change?.type === "AssignmentExpression" && change.left === access;
    if (isStore) return "computed" in access && access.computed ? [change.right] : [];
    const view = change && methodCall(change);
    return view?.receiver === use && /^(push|unshift)$/.test(view.name) ? view.args : [];
  };
  return partsIn(file, list, search, (origin) => {
    if (origin.type === "ArrayExpression") return origin.elements.filter((one) => one !== null);
    const view = methodCall(origin);
    if (view?.name === "fill") return view.args.slice(0, 1);
    if (view && /^(map|from)$/.test(view.name)) return resultsOf(view.args.at(-1));
    return usesOfPath(file, origin).flatMap(storedBy);
  });
}

/** An instance of a class here that extends Array, whose `map` and `filter` call its constructor. */
export function isArraySubclass(file: SourceFile, { node }: Term): boolean {
  const isInstance: OriginTest = (origin) => {
    const maker =
      origin.type === "NewExpression" && file.scopes.resolve(origin.callee)?.declaration;
    const parent = maker && maker.type === "ClassDeclaration" && maker.superClass;
    return (!!parent && file.scopes.isGlobal(parent, "Array")) || undefined;
  };
  return !!node && file.includes("extends Array") && comesFrom(file, node, isInstance);
}
