import { attempt } from "../decline.ts";
import { annotationOf, isFunction, keyName, methodCall, unwrap } from "../syntax/ast.ts";
import type { Node } from "../syntax/ast.ts";
import {
  BOOLEAN_RESULT_METHODS,
  COPYING_METHODS,
  INTEGER_RESULT_METHODS,
  NUMBER_RESULT_METHODS,
  STRING_RESULT_METHODS,
  TYPED_ARRAY,
} from "../syntax/builtins.ts";
import { functionBehind } from "../syntax/effects.ts";
import type { Binding } from "../syntax/scopes.ts";
import type { SourceFile } from "../syntax/source-file.ts";
import { asMethod, propertyName } from "../terms/match.ts";
import type { MethodView } from "../terms/match.ts";
import { readTerm, resultOf } from "../terms/read.ts";
import { fieldsOf, replaceTerm, term as makeTerm } from "../terms/term.ts";
import type { Term } from "../terms/term.ts";
import { builtInType, typeFromAnnotation, typeOfMembers, typeOfValue } from "./annotations.ts";
import { documentedParameter, documentedVariable } from "./jsdoc.ts";
import {
  ANY,
  BOOLEAN,
  elementOf,
  INTEGER,
  isKind,
  listOf,
  NUMBER,
  optional,
  required,
  STRING,
  tupleOf,
  unchecked,
  unionOf,
  UNKNOWN,
} from "./type.ts";
import type { Type } from "./type.ts";

const MAX_DEPTH = 40;
const nesting = (): { depth: number } => ({ depth: 0 });

/** What annotations, JSDoc, initialisers and operators show about a term's value. */
export function typeOf(file: SourceFile, term: Term): Type {
  const state = file.once(nesting);
  if (state.depth > MAX_DEPTH) return UNKNOWN;
  state.depth++;
  try {
    const type = term.type?.() ?? infer(file, term);
    return term.casts?.includes("!") ? required(type) : type;
  } finally {
    state.depth--;
  }
}

function typeOfNode(file: SourceFile, node: Node): Type {
  if (node.type === "TSAsExpression" && file.textOf(node.typeAnnotation) !== "const") {
    return typeFromAnnotation(file, node.typeAnnotation);
  }
  const term = attempt(() => readTerm(file, node));
  return term ? typeOf(file, term) : UNKNOWN;
}

function infer(file: SourceFile, term: Term): Type {
  const of = (index: number): Type => typeOf(file, term.args[index]!);
  switch (term.op) {
    case "literal":
      return typeOfValue(term.value);
    case "name":
      if (term.binding) return typeOfBinding(file, term.binding);
      if (term.name === "arguments") return listOf(() => UNKNOWN, "iterable");
      return term.name === "this" && term.node ? typeOfThis(file, term.node) : UNKNOWN;
    case "member": {
      const type = fieldOf(of(0), propertyName(term));
      return term.name === "?." && of(0).nullable ? optional(type) : type;
    }
    case "call":
      return typeOfCall(file, term);
    case "new": {
      const [callee, from] = term.args;
      if (callee!.op !== "name" || callee!.binding) return { kind: "object" };
      const written =
        term.node?.type === "NewExpression" ? term.node.typeArguments?.params : undefined;
      const args = written?.map((arg) => (): Type => typeFromAnnotation(file, arg));
      const copied =
        from && callee!.name === "Set" ? [(): Type => elementOf(typeOf(file, from))] : [];
      return builtInType(callee!.name, args ?? copied);
    }
    case "array":
      return listOf(() =>
        unionOf(
          term.args.map((arg, at) =>
            arg.op === "spread" ? elementOf(typeOf(file, arg.args[0]!)) : of(at),
          ),
        ),
      );
    case "object":
      return {
        kind: "object",
        field(name) {
          const value = name === undefined ? undefined : fieldsOf(term)?.get(name);
          // A field can be assigned later, so only its kind is known.
          return value && value.value != null
            ? { ...typeOf(file, value), integer: false }
            : UNKNOWN;
        },
      };
    case "unary":
      if (term.name === "!") return BOOLEAN;
      if (term.name === "typeof") return STRING;
      return term.name === "void"
        ? UNKNOWN
        : arithmetic(term.name === "~" ? "~" : "-", of(0), INTEGER);
    case "binary":
      return /^([<>]=?|[=!]==?|in|instanceof)$/.test(term.name)
        ? BOOLEAN
        : arithmetic(term.name, of(0), of(1));
    case "logical":
      return unionOf([term.name === "&&" ? of(0) : required(of(0)), of(1)]);
    case "conditional":
      return unionOf([of(1), of(2)]);
    case "syntax":
      if (term.name === "await") return awaited(file, term.args[0]!);
      if (term.node?.type === "ObjectExpression") return { kind: "object" };
      return term.node?.type === "TemplateLiteral" ? STRING : UNKNOWN;
    default:
      return UNKNOWN;
  }
}

function awaited(file: SourceFile, promise: Term): Type {
  if (asMethod(promise, "json")) return ANY;
  const all = asMethod(promise, "all", "allSettled");
  return all?.receiver.name === "Promise" && !file.scopes.resolve(all.receiver.node)
    ? listOf(() => UNKNOWN)
    : UNKNOWN;
}

function arithmetic(operator: string, left: Type, right: Type): Type {
  if (operator === "+") {
    if (isKind(left, "string") || isKind(right, "string")) return STRING;
    if (left.kind !== right.kind || !/^(number|bigint)$/.test(left.kind)) return UNKNOWN;
  }
  if (left.kind === "bigint" || right.kind === "bigint") return { kind: "bigint" };
  if (/^[&|^~]$|<<|>>/.test(operator)) return INTEGER;
  const isWhole = (type: Type): boolean => type.integer === true && !type.nullable;
  return /^[-+*]$/.test(operator) && isWhole(left) && isWhole(right) ? INTEGER : NUMBER;
}

function fieldOf(owner: Type, name: string | undefined): Type {
  if (owner.any) return owner;
  const isList = /^(array|string|typed-array)$/.test(owner.kind);
  if (name === "length" && isList) return INTEGER;
  if (name === "size" && (owner.kind === "set" || owner.kind === "map")) return INTEGER;
  if (isList && name !== undefined && !/^\d+$/.test(name)) return UNKNOWN;
  if (owner.field) return owner.field(name);
  if (isList) return unchecked(elementOf(owner));
  return name === "length" ? unchecked(NUMBER) : UNKNOWN;
}

function typeOfCall(file: SourceFile, call: Term): Type {
  const callee = call.args[0]!;
  const local = callee.node && functionBehind(file, callee.node);
  if (local) {
    if (local.async) return UNKNOWN;
    if (local.returnType) return typeFromAnnotation(file, local.returnType.typeAnnotation);
    if (local.generator) return listOf(() => UNKNOWN, "iterator");
    const result = resultOf(local);
    return result ? typeOfNode(file, result) : UNKNOWN;
  }
  if (callee.op === "name" && !callee.binding) {
    if (/^(Number|parseInt|parseFloat)$/.test(callee.name)) return NUMBER;
    if (/^(String|(en|de)codeURI(Component)?)$/.test(callee.name)) return STRING;
    if (/^(Boolean|isNaN|isFinite)$/.test(callee.name)) return BOOLEAN;
    if (callee.name === "BigInt") return { kind: "bigint" };
    return callee.name === "Array" ? listOf(() => UNKNOWN) : UNKNOWN;
  }
  const view = asMethod(call);
  if (!view) return UNKNOWN;
  const isStatic = view.receiver.op === "name" && !view.receiver.binding;
  const type = (isStatic ? typeOfStatic(file, view) : undefined) ?? typeOfMethod(file, view);
  return callee.name === "?." ? optional(type) : type;
}

function typeOfStatic(file: SourceFile, { receiver, name, args }: MethodView): Type | undefined {
  const first = (): Type => (args[0] ? typeOf(file, args[0]) : UNKNOWN);
  const value = (): Type => {
    const type = first().field?.() ?? UNKNOWN;
    return type.nullable === "unchecked" ? required(type) : type;
  };
  if (receiver.name === "Math") {
    const keepsWhole = /^(abs|min|max|floor|ceil|round|trunc|sign)$/.test(name) && args.length > 0;
    const isWhole = (arg: Term): boolean =>
      typeOf(file, arg).integer === true && !typeOf(file, arg).nullable;
    return keepsWhole && args.every(isWhole) ? INTEGER : NUMBER;
  }
  if (TYPED_ARRAY.test(receiver.name)) return builtInType(receiver.name, []);
  const full = `${receiver.name}.${name}`;
  if (/^(Date\.(now|parse|UTC)|Number\.parse\w+)$/.test(full)) return NUMBER;
  if (/^(Array\.isArray|Number\.is\w+|Object\.(is|hasOwn))$/.test(full)) return BOOLEAN;
  if (full === "JSON.parse") return ANY;
  if (full === "JSON.stringify") return unchecked(STRING);
  if (full === "Array.from") return listOf(() => (args.length > 1 ? UNKNOWN : elementOf(first())));
  if (full === "Object.keys") return listOf(() => STRING);
  if (full === "Object.values") return listOf(value);
  if (full === "Object.entries") return listOf(() => tupleOf([() => STRING, value]));
  return undefined;
}

function typeOfMethod(file: SourceFile, { receiver, name, args }: MethodView): Type {
  if (STRING_RESULT_METHODS.has(name)) return STRING;
  if (BOOLEAN_RESULT_METHODS.has(name)) return BOOLEAN;
  if (INTEGER_RESULT_METHODS.has(name)) return INTEGER;
  if (NUMBER_RESULT_METHODS.has(name)) return NUMBER;
  if (name === "split") return listOf(() => STRING);
  if (/^(querySelectorAll|getElementsBy\w+)$/.test(name))
    return listOf(() => ({ kind: "object" }), "iterable");
  if (name === "matchAll") return listOf(() => UNKNOWN, "iterator");
  if (name === "subarray") return listOf(() => NUMBER, "typed-array");
  const owner = required(typeOf(file, receiver));
  const element = (): Type => elementOf(owner);
  const isList = /^(array|string|typed-array)$/.test(owner.kind);
  if (/^(keys|values|entries)$/.test(name) && args.length === 0) {
    if (owner.kind === "object") return UNKNOWN;
    const isMap = owner.kind === "map";
    const key = isMap
      ? (owner.key ?? ((): Type => UNKNOWN))
      : isList
        ? (): Type => INTEGER
        : element;
    const value = isMap ? (): Type => fieldOf(element(), "1") : element;
    return listOf(
      name === "keys" ? key : name === "values" ? value : () => tupleOf([key, value]),
      "iterator",
    );
  }
  if (name === "get" && owner.kind === "map") return optional(fieldOf(element(), "1"));
  // Whatever kind of list an unknown one is, these keep or decide its elements.
  if (!isList && !(owner.kind === "unknown" && !owner.any && /^(map|filter|slice)$/.test(name)))
    return owner.any ? ANY : UNKNOWN;
  if (name === "concat") return listOf(() => UNKNOWN, owner.kind);
  if (COPYING_METHODS.has(name) || name === "sort" || name === "reverse")
    return listOf(element, owner.kind);
  if (/^(at|find|findLast|pop|shift)$/.test(name)) return optional(element());
  if (name === "map" && args[0]?.op === "lambda" && args[0].args.length > 1) {
    const [parameter] = args[0].args;
    const typed = makeTerm("parameter", "element", [], { type: element });
    return listOf(
      () => typeOf(file, replaceTerm(args[0]!.args.at(-1)!, parameter!, typed)),
      owner.kind,
    );
  }
  return /^(map|flatMap|flat|fill)$/.test(name) ? listOf(() => UNKNOWN, owner.kind) : UNKNOWN;
}

function typeOfThis(file: SourceFile, node: Node): Type {
  const owner = file
    .ancestors(node)
    .find((above) => /^(Function(Expression|Declaration)|PropertyDefinition)$/.test(above.type));
  const holder = owner?.type === "FunctionExpression" ? file.parent(owner) : owner;
  const body = holder && file.parent(holder);
  return body?.type === "ClassBody" ? typeOfMembers(file, body.body) : UNKNOWN;
}

const bindingTypes = (): Map<Binding, Type> => new Map();

function typeOfBinding(file: SourceFile, binding: Binding): Type {
  const known = file.once(bindingTypes);
  if (!known.has(binding)) {
    // A variable that is defined in terms of itself finds this answer.
    known.set(binding, UNKNOWN);
    known.set(binding, typeOfTarget(file, binding, binding.id));
  }
  return known.get(binding)!;
}

/** The type of what a name or pattern receives. */
function typeOfTarget(file: SourceFile, binding: Binding, target: Node): Type {
  const annotation = annotationOf(target);
  if (annotation) {
    const type = typeFromAnnotation(file, annotation);
    const value = type.kind === "number" ? file.scopes.constantValue(binding) : undefined;
    const refined = value && typeOfNode(file, value).integer ? INTEGER : type;
    return "optional" in target && target.optional ? optional(refined) : refined;
  }
  const parent = file.parent(target)!;
  const around = (): Type => typeOfTarget(file, binding, parent);
  // Without an annotation, a variable that is assigned again may hold anything.
  const isFixed = (): boolean => !file.scopes.isReassigned(binding);
  switch (parent.type) {
    case "RestElement": {
      const annotated = around();
      if (annotated.kind !== "unknown" && isFunction(file.parent(parent))) return annotated;
      return file.parent(parent)?.type === "ObjectPattern" || !isFixed()
        ? UNKNOWN
        : listOf(() => UNKNOWN);
    }
    case "AssignmentPattern": {
      const given = around();
      if (given.kind !== "unknown") return required(given);
      // In JavaScript a caller can pass anything in place of a default.
      return file.isTypeScript ? { ...typeOfNode(file, parent.right), integer: false } : UNKNOWN;
    }
    case "Property":
      return fieldOf(typeOfTarget(file, binding, file.parent(parent)!), keyName(parent));
    case "ArrayPattern":
      return fieldOf(around(), String((parent.elements as (Node | null)[]).indexOf(target)));
    case "VariableDeclarator": {
      const documented = documentedVariable(file, parent);
      if (documented.kind !== "unknown") return documented;
      const loop = file.parent(file.parent(parent)!);
      if (!isFixed()) return UNKNOWN;
      if (loop?.type === "ForOfStatement" && !parent.init)
        return elementOf(typeOfNode(file, loop.right));
      if (loop?.type === "ForInStatement" && !parent.init) return STRING;
      const type = parent.init ? typeOfNode(file, parent.init) : UNKNOWN;
      // An array literal in JavaScript can be filled with anything later.
      const isOpen = !file.isTypeScript && parent.init?.type === "ArrayExpression";
      return isOpen ? listOf(() => hint(elementOf(type))) : type;
    }
    default: {
      if (!isFunction(parent) || binding.kind !== "parameter") return UNKNOWN;
      const documented =
        target === binding.id || target.type !== "ObjectPattern"
          ? documentedParameter(file, parent, binding.name)
          : UNKNOWN;
      if (documented.kind !== "unknown")
        return target.type === "RestElement" ? UNKNOWN : documented;
      const iteration = methodCall(file.parent(parent)!);
      const isElement =
        iteration &&
        /^(map|filter|forEach|flatMap|some|every|find)$/.test(iteration.name) &&
        parent.params[0] === target;
      return isElement && isFixed() && unwrap(iteration.args[0]!) === parent
        ? elementOf(typeOfNode(file, iteration.receiver))
        : UNKNOWN;
    }
  }
}

/** Keeps the kind, which can rule a rewrite out, but not the promise that the value is there. */
const hint = ({ kind }: Type): Type =>
  kind === "unknown" || kind === "nullish" ? UNKNOWN : { kind, nullable: "unchecked" };
