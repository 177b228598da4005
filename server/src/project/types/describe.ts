/** A compiler's type in the engine's terms. Its parts are only asked for when they are read. */
import {
  SymbolFlags,
  TypeFlags,
  type Checker,
  type Symbol,
  type Type as Known,
} from "typescript/sync";
import { TYPED_ARRAY } from "../../engine/syntax/builtins.ts";
import {
  BOOLEAN,
  fieldOf,
  listOf,
  NUMBER,
  STRING,
  tupleOf,
  unchecked,
  unionOf,
  UNKNOWN,
  type Kind,
  type Type,
} from "../../engine/terms/type.ts";

const NULLISH = TypeFlags.Null | TypeFlags.Undefined | TypeFlags.Void;
const LIBRARY_FILE = /\/lib(\.[\w.]+)?\.d\.ts$/;
/** A union of more members is only told apart by the kinds among them. */
const MOST_MEMBERS = 24;

/** A class that replaces one of these is not the built-in that it extends. */
const METHODS = ["forEach", "map", "filter", "reduce", "sort", "slice", "values"];

export class Describer {
  readonly #described = new Map<number, Type>();
  readonly #fields = new Map<string, Type>();

  /**
   * @param showsPresence Whether a type without null rules null out, as under `strictNullChecks`.
   * @param guard Gives undefined where the compiler fails.
   */
  constructor(
    private readonly checker: Checker,
    private readonly showsPresence: boolean,
    private readonly guard: <T>(work: () => T) => T | undefined,
  ) {}

  describe(find: () => Known | undefined): Type {
    const type = this.guard(() => this.#of(find())) ?? UNKNOWN;
    if (type.kind === "nullish") return UNKNOWN;
    return this.showsPresence || type.kind === "unknown" ? type : unchecked(type);
  }

  #of(known: Known | undefined): Type {
    if (!known) return UNKNOWN;
    if (!this.#described.has(known.id)) this.#described.set(known.id, this.#translate(known));
    return this.#described.get(known.id)!;
  }

  #translate(known: Known): Type {
    const { flags } = known;
    if (flags & TypeFlags.Any) return known.isErrorType() ? UNKNOWN : { ...UNKNOWN, untyped: true };
    if (flags & NULLISH) return { kind: "nullish", nullable: true };
    if (flags & TypeFlags.BooleanLike) return BOOLEAN;
    if (known.isUnionType()) return this.#union(known.getTypes());
    if (known.isStringLiteralType()) return { ...STRING, tag: known.value };
    if (known.isNumberLiteralType()) return { ...NUMBER, integer: Number.isInteger(known.value) };
    if (flags & TypeFlags.StringLike) return STRING;
    if (flags & TypeFlags.NumberLike) return NUMBER;
    if (flags & TypeFlags.BigIntLike) return { kind: "bigint" };
    if (flags & TypeFlags.Instantiable) {
      const bound = this.checker.getBaseConstraintOfType(known);
      return bound === known ? UNKNOWN : this.#of(bound);
    }
    if (known.isIntersectionType()) {
      const parts = known.getTypes().map((part) => this.#of(part));
      const plain = parts.find(({ kind }) => /^(string|number|bigint|boolean)$/.test(kind));
      if (plain) return plain;
    }
    return known.isObjectType() || known.isIntersectionType() ? this.#object(known) : UNKNOWN;
  }

  #union(members: readonly Known[]): Type {
    const isMany = members.length > MOST_MEMBERS;
    const isPlainObject = (member: Known): boolean =>
      isMany && member.isObjectType() && !member.isTypeReference();
    const types = members.map((member): Type =>
      isPlainObject(member) ? { kind: "object" } : this.#of(member),
    );
    // `true | false` is one type to the engine.
    return unionOf([...new Set(types)]);
  }

  #object(known: Known): Type {
    const { checker } = this;
    const indexed = (): Type => this.describe(() => known.getNumberIndexType());
    if (known.isTupleType()) {
      const parts = checker.getTypeArguments(known).slice(0, known.getTarget().fixedLength);
      return { ...tupleOf(parts.map((part) => () => this.describe(() => part))), element: indexed };
    }
    if (checker.isArrayType(known)) return listOf(indexed);

    const properties = known.getProperties();
    const iterator = properties.find(({ escapedName }) => /^__@iterator@/.test(`${escapedName}`));
    const kind = kindOf(properties, !!iterator);
    // The `map` and `filter` of a class that extends Array make more of that class.
    if (kind === "array" && (known.getSymbol()?.flags ?? 0) & SymbolFlags.Class)
      return listOf(indexed, "iterable");
    if (kind === "array" || kind === "typed-array") return listOf(indexed, kind);
    if (kind === "date") return { kind };
    const field = (name?: string): Type => {
      const key = `${known.id} ${name ?? ""}`;
      if (!this.#fields.has(key)) this.#fields.set(key, this.#field(known, name));
      return this.#fields.get(key)!;
    };
    if (kind === "object") {
      // `{}` and `object` say only that it is there.
      const isTelling = properties.length > 0 || known.getIndexInfos().length > 0;
      return isTelling ? { kind, field } : UNKNOWN;
    }
    const element = iterator ? (): Type => this.describe(() => this.#yielded(iterator)) : indexed;
    if (kind === "map") return { kind, element, key: () => fieldOf(element(), "0") };
    return kind === "iterable"
      ? { kind, element, field, ownMethods: !isIndexedBuiltIn(known, properties) }
      : { kind, element };
  }

  #field(owner: Known, name: string | undefined): Type {
    const named = this.guard(() => name && this.checker.getTypeOfPropertyOfType(owner, name));
    if (named) return this.describe(() => named);
    const looked = this.describe(() => owner.getStringIndexType() ?? owner.getNumberIndexType());
    return looked.kind === "unknown" ? UNKNOWN : unchecked(looked);
  }

  #yielded(iterator: Symbol): Known | undefined {
    const made = this.checker.getTypeOfSymbol(iterator).getCallSignatures()[0]?.getReturnType();
    return made?.isTypeReference() ? this.checker.getTypeArguments(made)[0] : undefined;
  }
}

const isBuiltIn = ({ declarations }: Symbol): boolean =>
  declarations.some(({ path }) => LIBRARY_FILE.test(path));

const hasPlainMethods = (properties: readonly Symbol[]): boolean =>
  properties.filter(({ name }) => METHODS.includes(name)).every(isBuiltIn);

function kindOf(properties: readonly Symbol[], isIterable: boolean): Kind {
  const named = (wanted: string): Symbol | undefined =>
    properties.find(({ name }) => name === wanted);
  const isPlain = hasPlainMethods(properties);
  const telling = named("forEach") ?? named("getTime");
  const owner = isPlain && telling && isBuiltIn(telling) ? (telling.getParent()?.name ?? "") : "";
  if (/^(Readonly)?Array$/.test(owner)) return "array";
  if (/^(Readonly)?Set$/.test(owner)) return "set";
  if (/^(Readonly)?Map$/.test(owner)) return "map";
  if (TYPED_ARRAY.test(owner)) return "typed-array";
  if (owner === "Date") return "date";
  if (isIterable && isPlain && named("next")) return "iterator";
  return isIterable ? "iterable" : "object";
}

/** A NodeList, whose indexes, iterator and `forEach` agree. Those of `Headers` do not. */
function isIndexedBuiltIn(known: Known, properties: readonly Symbol[]): boolean {
  const length = properties.find(({ name }) => name === "length");
  return (
    !!length && isBuiltIn(length) && hasPlainMethods(properties) && !!known.getNumberIndexType()
  );
}
