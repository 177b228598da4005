export type Kind =
  | "unknown"
  | "nullish"
  | "number"
  | "bigint"
  | "string"
  | "boolean"
  | "date"
  | "array"
  | "typed-array"
  | "set"
  | "map"
  | "iterator"
  /** Something that can be iterated, such as a NodeList, and is not known to be an array. */
  | "iterable"
  | "object"
  /** A union of kinds, none of them null or undefined. */
  | "mixed";

/** What the file itself shows about a value. Parts are functions, as types can be recursive. */
export interface Type {
  kind: Kind;
  /** `unchecked`: a lookup that can miss, although TypeScript assumes that it does not. */
  nullable?: true | "unchecked";
  /** A finite whole number, so never NaN. */
  integer?: boolean;
  tuple?: boolean;
  /** A union, which a test can narrow. */
  union?: boolean;
  /** The alternatives of a union of one kind. */
  members?: Type[];
  /** The one text that it can be. */
  tag?: string;
  /** TypeScript's `any`, which gives a callback's parameters no type. */
  any?: boolean;
  /** The compiler calls it `any`. That shows nothing, but a callback would get no types from it. */
  untyped?: boolean;
  /** The compiler knows no more, or cannot be believed, as of a parameter in plain JavaScript. */
  opaque?: boolean;

  /** An iterable whose indexes and methods, such as `forEach`, need not agree with its iterator. */
  ownMethods?: boolean;
  /** What iterating gives. */
  element?: () => Type;
  /** With no name, what any lookup gives. */
  field?: (name?: string) => Type;
  /** The keys of a Map. */
  key?: () => Type;
}

export const UNKNOWN: Type = { kind: "unknown" };
export const ANY: Type = { kind: "unknown", any: true };
export const OPAQUE: Type = { kind: "unknown", opaque: true };
export const NUMBER: Type = { kind: "number" };
export const INTEGER: Type = { kind: "number", integer: true };
export const STRING: Type = { kind: "string", element: () => STRING };
export const BOOLEAN: Type = { kind: "boolean" };

export const listOf = (element: () => Type, kind: Kind = "array"): Type => ({ kind, element });
export const elementOf = (type: Type): Type => type.element?.() ?? partOf(type);

/** A part of which nothing is known. */
export const partOf = ({ opaque }: Type): Type => (opaque ? OPAQUE : UNKNOWN);
export const optional = (type: Type): Type => ({ ...type, nullable: true });
export const unchecked = (type: Type): Type => ({
  ...type,
  nullable: type.nullable ?? "unchecked",
});
export const required = (type: Type): Type => ({ ...type, nullable: undefined });

export function tupleOf(parts: (() => Type)[]): Type {
  const element = (): Type => unionOf(parts.map((part) => part()));
  return {
    kind: "array",
    tuple: true,
    element,
    field: (name) => parts[Number(name)]?.() ?? unchecked(element()),
  };
}

export function mapOf(key: () => Type, value: () => Type): Type {
  return { kind: "map", key, element: () => tupleOf([key, value]) };
}

export function unionOf(types: Type[]): Type {
  const present = types.filter(({ kind }) => kind !== "nullish");
  const [first] = present;
  if (!first) return types.length > 0 ? { kind: "nullish", nullable: true } : UNKNOWN;
  const nullable = present.length < types.length || present.find((type) => type.nullable)?.nullable;
  if (present.length === 1) return { ...first, nullable };
  if (present.some(({ kind }) => kind === "unknown"))
    return { kind: "unknown", nullable, opaque: present.some((type) => type.opaque) };
  if (present.some(({ kind }) => kind !== first.kind))
    return { kind: "mixed", nullable, union: true };
  return {
    kind: first.kind,
    nullable,
    union: true,
    members: present.flatMap((type) => type.members ?? type),
    integer: present.every((type) => type.integer),
    ownMethods: present.some((type) => type.ownMethods),
    element: () => unionOf(present.map(elementOf)),
    field: first.field && ((name) => unionOf(present.map((type) => type.field?.(name) ?? UNKNOWN))),
  };
}

/** It cannot be null or undefined. */
export const isPresent = (type: Type): boolean => type.kind !== "unknown" && !type.nullable;

export const isKind = (type: Type, ...kinds: Kind[]): boolean =>
  !type.nullable && kinds.includes(type.kind);

export const isAlwaysTruthy = (type: Type): boolean =>
  isKind(type, "object", "array", "date", "set", "map", "typed-array");

export const isWholeNumber = (type: Type): boolean =>
  isKind(type, "number") && type.integer === true;

/** Any two such values are less, equal or greater: there is no NaN among them. */
export const isOrdered = (type: Type): boolean =>
  isKind(type, "string", "bigint", "boolean") || isWholeNumber(type);

export function fieldOf(owner: Type, name: string | undefined): Type {
  if (owner.any) return owner;
  const isList = /^(array|string|typed-array)$/.test(owner.kind);
  if (name === "length" && isList) return INTEGER;
  if (name === "size" && (owner.kind === "set" || owner.kind === "map")) return INTEGER;
  if (isList && name !== undefined && !/^\d+$/.test(name)) return UNKNOWN;
  if (owner.field) return owner.field(name);
  if (isList) return unchecked(elementOf(owner));
  return name === "length" ? unchecked(NUMBER) : partOf(owner);
}
