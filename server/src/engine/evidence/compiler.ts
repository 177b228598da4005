/** Fills the gaps in what the file shows with what the compiler knows. */
import type { SourceFile } from "../syntax/source-file.ts";
import type { Term } from "../terms/term.ts";
import { elementOf, fieldOf, unchecked, UNKNOWN, type Type } from "../terms/type.ts";
import { askCompiler, inquiryIn } from "./inquiry.ts";

export function withCompiler(file: SourceFile, term: Term, own: Type): Type {
  const { node, op, casts } = term;
  if (!node || !/^(name|member|call|new|syntax)$/.test(op)) return own;
  if (casts?.at(-1)?.startsWith(" as") && own.kind === "unknown") {
    const cast = askCompiler(file)?.narrowedAt(file.wrapped(node));
    if (cast && cast.kind !== "unknown") return cast;
  }
  const type = completed(own, () => {
    const declared = askCompiler(file)?.declaredAt(node) ?? UNKNOWN;
    const isLookup = node.type === "MemberExpression" && node.computed;
    return isLookup && declared.kind !== "unknown" ? unchecked(declared) : declared;
  });
  const { oracle } = inquiryIn(file);
  const isOpen = type.kind === "mixed" || (type.kind === "unknown" && !type.any && !type.opaque);
  if (!oracle || !isOpen) return type;
  // A test may have shown its kind. Whether it can be missing must not depend on where it stands.
  const narrowed = oracle.narrowedAt(node);
  if (narrowed.kind === "unknown") return { ...type, untyped: narrowed.untyped };
  return {
    ...narrowed,
    nullable: type.kind === "mixed" ? type.nullable : (type.nullable ?? "unchecked"),
  };
}

function completed(own: Type, known: () => Type): Type {
  if (own.any || own.opaque) return own;
  if (own.kind === "unknown") {
    const other = known();
    if (other.kind === "unknown") return other.untyped ? { ...own, untyped: true } : own;
    return { ...other, nullable: own.nullable === true || (other.nullable ?? own.nullable) };
  }
  if (!own.element && own.kind !== "object") return own;
  const { element, key } = own;
  return {
    ...own,
    element: element && (() => completed(element(), () => elementOf(known()))),
    key: key && (() => completed(key(), () => known().key?.() ?? UNKNOWN)),
    field:
      own.field || own.kind === "object"
        ? (name) => completed(fieldOf(own, name), () => fieldOf(known(), name))
        : undefined,
  };
}
