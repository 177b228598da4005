import {
  annotationOf,
  contains,
  findAll,
  isFunction,
  keyName,
  methodCall,
  patternTargets,
  statementsOf,
  unwrap,
  walk,
  type FunctionNode,
  type Node,
} from "./ast.ts";
import {
  COPYING_METHODS,
  ITERATING_METHODS,
  MUTATING_METHODS,
  PURE_CONSTRUCTORS,
  PURE_FUNCTIONS,
  READING_METHODS,
  staticCallKind,
} from "./builtins.ts";
import { purityOfMatching } from "./patterns.ts";
import { initialValue } from "./scopes.ts";
import type { SourceFile } from "./source-file.ts";

/** `pure` only reads; `unknown` cannot be seen into; `effect` visibly changes something. */
export type Purity = "pure" | "unknown" | "effect";

export function isInvocation(node: Node): boolean {
  return (
    node.type === "CallExpression" ||
    node.type === "NewExpression" ||
    node.type === "TaggedTemplateExpression" ||
    node.type === "ImportExpression"
  );
}

/** The function in this file that an expression names. */
export function functionBehind(file: SourceFile, expression: Node): FunctionNode | undefined {
  const node = unwrap(expression);
  if (isFunction(node)) return node;
  if (node.type === "MemberExpression") {
    return node.object.type === "ThisExpression" ? ownMethod(file, node) : undefined;
  }
  const binding = file.scopes.resolve(node);
  if (!binding) return undefined;
  if (binding.kind === "function") return binding.declaration as FunctionNode;
  const value = initialValue(binding);
  return isFunction(value) && !file.scopes.isReassigned(binding) ? value : undefined;
}

function ownMethod(file: SourceFile, member: Node): FunctionNode | undefined {
  const name = keyName(member);
  const owner = file
    .ancestors(member)
    .find((node) => node.type === "FunctionExpression" || node.type === "PropertyDefinition");
  const holder = owner?.type === "FunctionExpression" ? file.parent(owner) : owner;
  return methodIn(holder && file.parent(holder), name);
}

/** The method of what a variable holds, if that is a literal, or comes from a class or factory of this file. */
function methodOfLocalObject(
  file: SourceFile,
  receiver: Node,
  name: string,
): FunctionNode | undefined {
  const binding = file.scopes.resolve(receiver);
  if (!binding) return undefined;
  const value = initialValue(binding);
  const type = annotationOf(binding.id);
  const maker =
    value?.type === "NewExpression"
      ? value.callee
      : type?.type === "TSTypeReference"
        ? type.typeName
        : undefined;
  const declaration = file.scopes.resolve(maker)?.declaration;
  if (declaration?.type === "ClassDeclaration") return methodIn(declaration.body, name);
  const factory =
    value?.type === "CallExpression" ? functionBehind(file, value.callee)?.body : undefined;
  const last = factory && statementsOf(factory).at(-1);
  return methodIn(
    last?.type === "ReturnStatement" ? (last.argument ?? undefined) : (last ?? value),
    name,
  );
}

function methodIn(body: Node | undefined, name: string | undefined): FunctionNode | undefined {
  const members: Node[] =
    body?.type === "ClassBody"
      ? body.body
      : body?.type === "ObjectExpression"
        ? body.properties
        : [];
  for (const candidate of members) {
    if (name === undefined || keyName(candidate) !== name || !("value" in candidate)) continue;
    if (isFunction(candidate.value as Node)) return candidate.value as FunctionNode;
  }
  return undefined;
}

const callPurities = (): Map<Node, Purity> => new Map();

/** The purity of the call itself, apart from evaluating its arguments. */
export function purityOfCall(file: SourceFile, node: Node): Purity {
  const known = file.once(callPurities);
  let purity = known.get(node);
  if (!purity) known.set(node, (purity = judgeCall(file, node)));
  return purity;
}

function judgeCall(file: SourceFile, node: Node): Purity {
  if (node.type !== "CallExpression" && node.type !== "NewExpression") return "unknown";
  const callee = unwrap(node.callee);
  if (callee.type === "Identifier" && !file.scopes.resolve(callee)) {
    if (callee.name === "Date" && node.arguments.length === 0) return "unknown";
    const known = node.type === "NewExpression" ? PURE_CONSTRUCTORS : PURE_FUNCTIONS;
    return known.has(callee.name) ? "pure" : "unknown";
  }
  if (node.type === "NewExpression") return "unknown";
  const local = functionBehind(file, callee);
  if (local) return purityOfFunction(file, local);
  const method = methodCall(node);
  if (!method) return "unknown";
  const receiver = unwrap(method.receiver);
  // Another object may stand in for it, so its method can show an effect but not the lack of one.
  const own = methodOfLocalObject(file, receiver, method.name);
  const ownPurity = own && purityOfFunction(file, own);
  if (ownPurity && ownPurity !== "pure") return ownPurity;
  if (receiver.type === "Identifier" && !file.scopes.resolve(receiver)) {
    const kind = staticCallKind(`${receiver.name}.${method.name}`);
    if (kind) return kind;
  }
  if (method.name === "call" && keyName(receiver) === "hasOwnProperty") return "pure";
  if (MUTATING_METHODS.has(method.name)) return isFresh(file, receiver) ? "pure" : "effect";
  if (!READING_METHODS.has(method.name) || receiver.type === "ThisExpression") return "unknown";
  if (/^(test|exec)$/.test(method.name)) return purityOfMatching(file, receiver);
  if (method.name === "get" && file.parent(file.wrapped(node))?.type === "AwaitExpression") {
    return "unknown";
  }
  const callback = ITERATING_METHODS.has(method.name) ? method.args[0] : undefined;
  if (!callback) return "pure";
  if (callback.type === "Identifier" && PURE_FUNCTIONS.has(callback.name)) return "pure";
  const called = functionBehind(file, callback);
  return called ? purityOfFunction(file, called) : "unknown";
}

/** Whether an expression makes a new object that nothing else can hold. */
export function isFresh(file: SourceFile, expression: Node): boolean {
  const node = unwrap(expression);
  if (node.type === "ArrayExpression" || node.type === "ObjectExpression") return true;
  if (node.type === "NewExpression") {
    return node.callee.type === "Identifier" && PURE_CONSTRUCTORS.has(node.callee.name);
  }
  if (node.type === "CallExpression" && file.scopes.isGlobal(node.callee, "Array")) return true;
  const method = methodCall(node);
  if (!method) return false;
  if (COPYING_METHODS.has(method.name) || /^(map|flatMap|flat|split)$/.test(method.name))
    return true;
  if (/^(sort|reverse|fill)$/.test(method.name)) return isFresh(file, method.receiver);
  const { scopes } = file;
  if (scopes.isGlobal(method.receiver, "Array")) return method.name === "from";
  return (
    scopes.isGlobal(method.receiver, "Object") && /^(keys|values|entries|create)$/.test(method.name)
  );
}

const functionPurities = (): Map<Node, Purity> => new Map();

function purityOfFunction(file: SourceFile, node: FunctionNode): Purity {
  const known = file.once(functionPurities);
  let purity = known.get(node);
  if (!purity) {
    // A recursive call finds this answer.
    known.set(node, "unknown");
    purity = node.body ? purityOf(file, node.body, node) : "unknown";
    known.set(node, purity);
  }
  return purity;
}

const NO_TARGETS: readonly Node[] = [];

/** What an assignment, update or `delete` changes. */
export function targetsOf(node: Node): readonly Node[] {
  if (node.type === "AssignmentExpression") return patternTargets(node.left);
  if (node.type === "UpdateExpression") return [unwrap(node.argument)];
  if (node.type === "UnaryExpression" && node.operator === "delete") return [unwrap(node.argument)];
  if (node.type === "ForOfStatement" || node.type === "ForInStatement") {
    return node.left.type === "VariableDeclaration" ? [] : patternTargets(node.left);
  }
  return NO_TARGETS;
}

/** The purity of running `root`. Changes to what is created inside `own` do not count. */
export function purityOf(file: SourceFile, root: Node, own: Node = root): Purity {
  let purity: Purity = "pure";
  const isOwnObject = (object: Node): boolean => {
    const binding = file.scopes.resolve(unwrap(object));
    const value = binding && contains(own, binding.id) && file.scopes.constantValue(binding);
    return !!value && isFresh(file, value);
  };
  const isOwn = (target: Node): boolean => {
    if (target.type === "MemberExpression") return isOwnObject(target.object);
    const binding = file.scopes.resolve(target);
    return !!binding && contains(own, binding.id);
  };
  walk(root, (node) => {
    if (purity === "effect" || isFunction(node)) return false;
    if (!targetsOf(node).every(isOwn)) purity = "effect";
    else if (/^(Await|Yield)Expression$|^ThrowStatement$/.test(node.type)) purity = "unknown";
    else if (isInvocation(node)) {
      const method = methodCall(node);
      if (method && MUTATING_METHODS.has(method.name) && isOwnObject(method.receiver)) return true;
      const called = purityOfCall(file, node);
      if (called !== "pure") purity = called;
    }
    return true;
  });
  return purity;
}

/** The calls that running `root` makes and that may do more than read. */
export function impureCallsIn(file: SourceFile, root: Node): Node[] {
  return findAll(root, isInvocation, isFunction).filter(
    (call) => purityOfCall(file, call) !== "pure",
  );
}

export function suspends(root: Node): boolean {
  const isPause = (node: Node): boolean =>
    node.type === "AwaitExpression" ||
    node.type === "YieldExpression" ||
    (node.type === "ForOfStatement" && node.await);
  return findAll(root, isPause, isFunction).length > 0;
}
