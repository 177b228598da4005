import { attempt } from "../decline.ts";
import type { Node } from "../syntax/ast.ts";
import type { SourceFile } from "../syntax/source-file.ts";
import { asMethod, propertyName } from "../terms/match.ts";
import { readTerm } from "../terms/read.ts";
import { fieldsOf, type Term } from "../terms/term.ts";
import {
  ANY,
  BOOLEAN,
  elementOf,
  fieldOf,
  INTEGER,
  isKind,
  listOf,
  NUMBER,
  optional,
  required,
  STRING,
  unionOf,
  UNKNOWN,
  type Type,
} from "../terms/type.ts";
import { builtInType, typeFromAnnotation, typeOfValue } from "./annotations.ts";
import { typeOfBinding, typeOfThis } from "./bindings.ts";
import { typeOfCall } from "./calls.ts";
import { withCompiler } from "./compiler.ts";
import type { Inference } from "./inference.ts";

const MAX_DEPTH = 40;
const nesting = (): { depth: number } => ({ depth: 0 });

/** What annotations, JSDoc, initialisers and operators show about a term's value. */
export function typeOf(file: SourceFile, term: Term): Type {
  const state = file.once(nesting);
  if (state.depth > MAX_DEPTH) return UNKNOWN;
  state.depth++;
  try {
    const type = term.type?.() ?? withCompiler(file, term, infer(file, term));
    return term.casts?.includes("!") ? required(type) : type;
  } finally {
    state.depth--;
  }
}

export function typeOfNode(file: SourceFile, node: Node): Type {
  if (node.type === "TSAsExpression" && file.textOf(node.typeAnnotation) !== "const") {
    return typeFromAnnotation(file, node.typeAnnotation);
  }
  const term = attempt(() => readTerm(file, node));
  return term ? typeOf(file, term) : UNKNOWN;
}

function inferenceOf(file: SourceFile): Inference {
  return { file, ofTerm: (term) => typeOf(file, term), ofNode: (node) => typeOfNode(file, node) };
}

function infer(file: SourceFile, term: Term): Type {
  const of = (index: number): Type => typeOf(file, term.args[index]!);
  switch (term.op) {
    case "literal":
      return typeOfValue(term.value);
    case "name":
      if (term.binding) return typeOfBinding(file.once(inferenceOf), term.binding);
      if (term.name === "arguments") return listOf(() => UNKNOWN, "iterable");
      return term.name === "this" && term.node ? typeOfThis(file, term.node) : UNKNOWN;
    case "member": {
      const owner = of(0);
      const type = fieldOf(owner, propertyName(term));
      return term.name === "?." && owner.nullable ? optional(type) : type;
    }
    case "call":
      return typeOfCall(file.once(inferenceOf), term);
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
