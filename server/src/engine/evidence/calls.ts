/** The types that calls give. */
import {
  BOOLEAN_RESULT_METHODS,
  COPYING_METHODS,
  INTEGER_RESULT_METHODS,
  NUMBER_RESULT_METHODS,
  STRING_RESULT_METHODS,
  TYPED_ARRAY,
} from "../syntax/builtins.ts";
import { functionBehind } from "../syntax/effects.ts";
import { asMethod, type MethodView } from "../terms/match.ts";
import { resultOf } from "../terms/read.ts";
import { replaceTerm, term as makeTerm, type Term } from "../terms/term.ts";
import {
  ANY,
  BOOLEAN,
  elementOf,
  fieldOf,
  INTEGER,
  listOf,
  NUMBER,
  optional,
  partOf,
  required,
  STRING,
  tupleOf,
  unchecked,
  UNKNOWN,
  type Type,
} from "../terms/type.ts";
import { builtInType, typeFromAnnotation } from "./annotations.ts";
import type { Inference } from "./inference.ts";

export function typeOfCall(infer: Inference, call: Term): Type {
  const { file } = infer;
  const callee = call.args[0]!;
  const local = callee.node && functionBehind(file, callee.node);
  if (local) {
    if (local.async) return UNKNOWN;
    if (local.returnType) return typeFromAnnotation(file, local.returnType.typeAnnotation);
    if (local.generator) return listOf(() => UNKNOWN, "iterator");
    const result = resultOf(local);
    return result ? infer.ofNode(result) : UNKNOWN;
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
  const type = (isStatic ? typeOfStatic(infer, view) : undefined) ?? typeOfMethod(infer, view);
  return callee.name === "?." ? optional(type) : type;
}

function typeOfStatic(infer: Inference, { receiver, name, args }: MethodView): Type | undefined {
  const first = (): Type => (args[0] ? infer.ofTerm(args[0]) : UNKNOWN);
  const value = (): Type => {
    const type = first().field?.() ?? UNKNOWN;
    return type.nullable === "unchecked" ? required(type) : type;
  };
  if (receiver.name === "Math") {
    const keepsWhole = /^(abs|min|max|floor|ceil|round|trunc|sign)$/.test(name) && args.length > 0;
    const isWhole = (arg: Term): boolean =>
      infer.ofTerm(arg).integer === true && !infer.ofTerm(arg).nullable;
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

function typeOfMethod(infer: Inference, { receiver, name, args }: MethodView): Type {
  if (STRING_RESULT_METHODS.has(name)) return STRING;
  if (BOOLEAN_RESULT_METHODS.has(name)) return BOOLEAN;
  if (INTEGER_RESULT_METHODS.has(name)) return INTEGER;
  if (NUMBER_RESULT_METHODS.has(name)) return NUMBER;
  if (name === "split") return listOf(() => STRING);
  if (/^(querySelectorAll|getElementsBy\w+)$/.test(name))
    return listOf(() => ({ kind: "object" }), "iterable");
  if (name === "matchAll") return listOf(() => UNKNOWN, "iterator");
  if (name === "subarray") return listOf(() => NUMBER, "typed-array");
  const owner = required(infer.ofTerm(receiver));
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
  if (name === "filter" && owner.kind === "unknown" && !owner.any && args[0]?.op !== "literal")
    return listOf(element);
  if (!isList && !(owner.kind === "unknown" && !owner.any && /^(map|slice)$/.test(name)))
    return owner.any ? ANY : partOf(owner);
  if (name === "concat") return listOf(() => UNKNOWN, owner.kind);
  if (COPYING_METHODS.has(name) || name === "sort" || name === "reverse")
    return { ...listOf(element, owner.kind), opaque: owner.opaque };
  if (/^(at|find|findLast|pop|shift)$/.test(name)) return optional(element());
  if (name === "map" && args[0]?.op === "lambda" && args[0].args.length > 1) {
    const [parameter] = args[0].args;
    const typed = makeTerm("parameter", "element", [], { type: element });
    const mapped = (): Type => infer.ofTerm(replaceTerm(args[0]!.args.at(-1)!, parameter!, typed));
    return { ...listOf(mapped, owner.kind), opaque: owner.opaque };
  }
  return /^(map|flatMap|flat|fill)$/.test(name) ? listOf(() => UNKNOWN, owner.kind) : UNKNOWN;
}
