/** The types of variables and of `this`. */
import { annotationOf, isFunction, keyName, methodCall, unwrap, type Node } from "../syntax/ast.ts";
import type { Binding } from "../syntax/scopes.ts";
import type { SourceFile } from "../syntax/source-file.ts";
import {
  elementOf,
  fieldOf,
  INTEGER,
  listOf,
  OPAQUE,
  optional,
  required,
  STRING,
  UNKNOWN,
  type Type,
} from "../terms/type.ts";
import { typeFromAnnotation, typeOfMembers } from "./annotations.ts";
import type { Inference } from "./inference.ts";
import { inquiryIn } from "./inquiry.ts";
import { documentedParameter, documentedVariable } from "./jsdoc.ts";

export function typeOfBinding(infer: Inference, binding: Binding): Type {
  const known = inquiryIn(infer.file).bindingTypes;
  if (!known.has(binding)) {
    // A variable that is defined in terms of itself finds this answer.
    known.set(binding, UNKNOWN);
    known.set(binding, typeOfTarget(infer, binding, binding.id));
  }
  return known.get(binding)!;
}

/** The type of what a name or pattern receives. */
function typeOfTarget(infer: Inference, binding: Binding, target: Node): Type {
  const { file } = infer;
  const annotation = annotationOf(target);
  if (annotation) {
    const type = typeFromAnnotation(file, annotation);
    const value = type.kind === "number" ? file.scopes.constantValue(binding) : undefined;
    const refined = value && infer.ofNode(value).integer ? INTEGER : type;
    return "optional" in target && target.optional ? optional(refined) : refined;
  }
  const parent = file.parent(target)!;
  const around = (): Type => typeOfTarget(infer, binding, parent);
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
      if (file.isTypeScript) return { ...infer.ofNode(parent.right), integer: false };
      return file.isChecked ? UNKNOWN : OPAQUE;
    }
    case "Property":
      return fieldOf(typeOfTarget(infer, binding, file.parent(parent)!), keyName(parent));
    case "ArrayPattern":
      return fieldOf(around(), String((parent.elements as (Node | null)[]).indexOf(target)));
    case "VariableDeclarator": {
      const documented = documentedVariable(file, parent);
      if (documented.kind !== "unknown") return documented;
      const loop = file.parent(file.parent(parent)!);
      // TypeScript holds a variable to the type of its initialiser.
      const initial =
        file.isTypeScript && parent.init && !isFixed() ? infer.ofNode(parent.init) : undefined;
      if (initial && initial.kind !== "nullish" && parent.init!.type !== "ArrayExpression")
        return { ...initial, integer: false };
      if (!isFixed()) return file.isChecked ? UNKNOWN : OPAQUE;
      if (loop?.type === "ForOfStatement" && !parent.init)
        return elementOf(infer.ofNode(loop.right));
      if (loop?.type === "ForInStatement" && !parent.init) return STRING;
      const type = parent.init ? infer.ofNode(parent.init) : UNKNOWN;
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
      if (isElement && isFixed() && unwrap(iteration.args[0]!) === parent)
        return elementOf(infer.ofNode(iteration.receiver));
      return file.isChecked || (isFixed() && mayHaveTypes(file, parent)) ? UNKNOWN : OPAQUE;
    }
  }
}

/** In JavaScript, parameters get their types from JSDoc or from the call that the function is passed to. */
function mayHaveTypes(file: SourceFile, owner: Node): boolean {
  const parent = file.parent(owner)!;
  if ("arguments" in parent) return true;
  const lineStart = file.lineStart(owner.start);
  const before = file.text.slice(Math.max(0, lineStart - 200), owner.start);
  return /\*\/\s*[^\n]*$/.test(before);
}

/** Keeps the kind, which can rule a rewrite out, but not the promise that the value is there. */
const hint = ({ kind }: Type): Type =>
  kind === "unknown" || kind === "nullish" ? UNKNOWN : { kind, nullable: "unchecked" };

export function typeOfThis(file: SourceFile, node: Node): Type {
  const owner = file
    .ancestors(node)
    .find((above) => /^(Function(Expression|Declaration)|PropertyDefinition)$/.test(above.type));
  const holder = owner?.type === "FunctionExpression" ? file.parent(owner) : owner;
  const body = holder && file.parent(holder);
  return body?.type === "ClassBody" ? typeOfMembers(file, body.body) : UNKNOWN;
}
