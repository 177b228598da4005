import { annotationOf, keyName, statementList, type Node, type NodeOf } from "../syntax/ast.ts";
import { TYPED_ARRAY } from "../syntax/builtins.ts";
import type { SourceFile } from "../syntax/source-file.ts";
import {
  ANY,
  BOOLEAN,
  listOf,
  mapOf,
  NUMBER,
  optional,
  STRING,
  tupleOf,
  unchecked,
  unionOf,
  UNKNOWN,
  type Type,
} from "../terms/type.ts";

const MAX_ALIAS_DEPTH = 8;

/** Reads a TypeScript type, following the aliases, interfaces and classes of the same file. */
export function typeFromAnnotation(
  file: SourceFile,
  node: Node | null | undefined,
  depth = 0,
): Type {
  const read = (inner: Node | null | undefined): Type => typeFromAnnotation(file, inner, depth + 1);
  const later = (inner: Node | null | undefined) => (): Type => typeFromAnnotation(file, inner);
  if (!node || depth > MAX_ALIAS_DEPTH) return UNKNOWN;
  switch (node.type) {
    case "TSAnyKeyword":
      return ANY;
    case "TSNumberKeyword":
      return NUMBER;
    case "TSStringKeyword":
    case "TSTemplateLiteralType":
      return STRING;
    case "TSBooleanKeyword":
      return BOOLEAN;
    case "TSBigIntKeyword":
      return { kind: "bigint" };
    case "TSNullKeyword":
    case "TSUndefinedKeyword":
      return { kind: "nullish", nullable: true };
    case "TSLiteralType":
      if (node.literal.type !== "Literal") return UNKNOWN;
      return typeof node.literal.value === "string"
        ? { ...STRING, tag: node.literal.value }
        : typeOfValue(node.literal.value);
    case "TSArrayType":
      return listOf(later(node.elementType));
    case "TSTupleType":
      return tupleOf(node.elementTypes.map(later));
    case "TSNamedTupleMember":
      return node.optional ? optional(read(node.elementType)) : read(node.elementType);
    case "TSParenthesizedType":
      return read(node.typeAnnotation);
    case "TSTypeOperator":
      return node.operator === "readonly" ? read(node.typeAnnotation) : UNKNOWN;
    case "TSUnionType":
      return unionOf(node.types.map(read));
    case "TSTypeLiteral":
      return typeOfMembers(file, node.members);
    case "TSInterfaceDeclaration": {
      const bases = node.extends.map((base) =>
        namedType(file, base.expression, base.typeArguments?.params ?? [], depth),
      );
      const own = typeOfMembers(file, node.body.body, bases);
      const list = bases.find(({ kind }) => kind !== "object" && kind !== "unknown");
      return list ?? own;
    }
    case "ClassDeclaration":
      return node.superClass ? UNKNOWN : typeOfMembers(file, node.body.body);
    case "TSTypeAliasDeclaration":
      return read(node.typeAnnotation);
    case "TSTypeReference":
      return namedType(file, node.typeName, node.typeArguments?.params ?? [], depth);
    default:
      return UNKNOWN;
  }
}

export function typeOfValue(value: unknown): Type {
  if (value == null) return { kind: "nullish", nullable: true };
  if (typeof value === "number") return { kind: "number", integer: Number.isInteger(value) };
  if (typeof value === "string") return STRING;
  if (typeof value === "bigint") return { kind: "bigint" };
  return typeof value === "boolean" ? BOOLEAN : UNKNOWN;
}

function namedType(file: SourceFile, name: Node, args: Node[], depth: number): Type {
  if (name.type !== "Identifier") return UNKNOWN;
  const declared = typeDeclaration(file, name);
  if (declared) return typeFromAnnotation(file, declared, depth + 1);
  if (file.scopes.resolve(name))
    return TYPED_ARRAY.test(name.name) ? builtInType(name.name, []) : UNKNOWN;
  return builtInType(
    name.name,
    args.map((arg) => () => typeFromAnnotation(file, arg, depth + 1)),
  );
}

/** The type of a standard class or type, such as `Map<K, V>`. */
export function builtInType(name: string, args: (() => Type)[]): Type {
  const [first = (): Type => UNKNOWN, second = (): Type => UNKNOWN] = args;
  if (TYPED_ARRAY.test(name)) return listOf(() => NUMBER, "typed-array");
  if (/^(Readonly)?Array$/.test(name)) return listOf(first);
  if (/^(Readonly)?Set$/.test(name)) return listOf(first, "set");
  if (/^(Readonly)?Map$/.test(name)) return mapOf(first, second);
  if (/^(Generator|\w*Iterator(Object)?)$/.test(name)) return listOf(first, "iterator");
  if (/^(Iterable|ArrayLike|NodeList(Of)?|HTMLCollection(Of)?|FileList)$/.test(name)) {
    return listOf(first, "iterable");
  }
  if (/^NonEmpty\w*Array$/.test(name)) return { ...listOf(first), tuple: true };
  if (name === "Record") return { kind: "object", key: first, field: () => unchecked(second()) };
  if (name === "Readonly") return first();
  return name === "Date" ? { kind: "date" } : UNKNOWN;
}

const typeTables = (): Map<Node, Map<string, Node>> => new Map();

function typeDeclaration(file: SourceFile, name: NodeOf<"Identifier">): Node | undefined {
  const tables = file.once(typeTables);
  for (const scope of file.ancestors(name)) {
    const parameters = "typeParameters" in scope ? scope.typeParameters?.params : undefined;
    const parameter = parameters?.find((candidate) => candidate.name.name === name.name);
    if (parameter) return parameter.constraint ?? parameter;
    const statements = statementList(scope);
    if (!statements) continue;
    if (!tables.has(scope)) tables.set(scope, typeTable(statements));
    const found = tables.get(scope)!.get(name.name);
    if (found) return found;
  }
  return undefined;
}

function typeTable(statements: Node[]): Map<string, Node> {
  const table = new Map<string, Node>();
  for (const statement of statements) {
    const node = statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
    if (!node || !/^(TSInterface|TSTypeAlias|Class)Declaration$/.test(node.type)) continue;
    const id = (node as NodeOf<"TSInterfaceDeclaration">).id;
    if (id) table.set(id.name, node);
  }
  return table;
}

export function typeOfMembers(file: SourceFile, members: Node[], bases: Type[] = []): Type {
  const parameters = members.flatMap((member): Node[] =>
    member.type === "MethodDefinition" && member.kind === "constructor" ? member.value.params : [],
  );
  return {
    kind: "object",
    field(name) {
      const found =
        members.find((member) => name !== undefined && keyName(member) === name) ??
        parameters
          .map((node) => (node.type === "TSParameterProperty" ? node.parameter : undefined))
          .find((node) => node?.type === "Identifier" && node.name === name);
      if (found) {
        const type = typeFromAnnotation(file, annotationOf(found));
        return "optional" in found && found.optional ? optional(type) : type;
      }
      const signature = members.find((member) => member.type === "TSIndexSignature");
      if (signature) return unchecked(typeFromAnnotation(file, annotationOf(signature)));
      const inherited = bases.map((base) => base.field?.(name) ?? UNKNOWN);
      return inherited.find(({ kind }) => kind !== "unknown") ?? UNKNOWN;
    },
  };
}
