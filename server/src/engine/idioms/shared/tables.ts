/** What the rules that build an object or Map share. */
import { decline } from "../../decline.ts";
import { isKind, isPresent } from "../../evidence/type.ts";
import type { Spelling } from "../../libraries/spelling.ts";
import type { Pipeline } from "../../loops/pipeline.ts";
import type { Change } from "../../rewrite/change.ts";
import { writtenType } from "../../rewrite/declared-types.ts";
import { deliver } from "../../rewrite/deliver.ts";
import type { Draft } from "../../rewrite/draft.ts";
import { annotationOf } from "../../syntax/ast.ts";
import { cast } from "../../terms/term.ts";
import type { Term } from "../../terms/term.ts";
import { describeKey } from "./describe.ts";
import type { Keyed } from "./keyed.ts";

/** Whether a library's function gives the same object, of the same type, for this key. */
export function suitsKey(draft: Draft, key: Term, { missing, typing }: Spelling): boolean {
  const type = draft.typeOf(key);
  if (missing === "drops-undefined" && (type.nullable === true || key.id.includes("member:?.")))
    return false;
  return (
    typing !== "partial-record" ||
    !draft.file.isTypeScript ||
    (isKind(type, "string", "number") && !type.union)
  );
}

export function judgeKey(
  draft: Draft,
  { key, container }: Keyed,
  spelling?: Spelling,
  special = "__proto__ or constructor",
): void {
  const type = draft.typeOf(key);
  if (spelling?.missing === "drops-undefined" && !isPresent(type)) {
    draft.caveat(
      "missing-key",
      `an element is now dropped if ${describeKey(draft, key)} is undefined`,
    );
  }
  // A union of string literals lists its keys, and nobody lists those.
  const isHarmless =
    /^(number|bigint|boolean)$/.test(type.kind) ||
    (type.kind === "string" && type.union) ||
    /^`[^$`]/.test(key.node ? draft.file.textOf(key.node) : "");
  if (container === "object" && !isHarmless)
    draft.caveat("object-keys", `the result differs if ${describeKey(draft, key)} is ${special}`);
}

export function deliverTable(
  draft: Draft,
  pipeline: Pipeline,
  { state, container }: Keyed,
  table: Term,
): Change {
  const { file } = draft;
  const annotation = annotationOf(state.variable.binding?.id);
  const type = annotation ? file.textOf(annotation) : writtenType(pipeline, state.variable);
  // A table with known keys is not assignable from one with any keys.
  const hasAnyKeys =
    !type ||
    container === "map" ||
    /^(any$|Record<(string|number)\b|\{\s*\[\w+: (string|number)\])/.test(type);
  if (type && /NonEmpty|\.\.\./.test(type)) decline("the groups are declared as tuples");
  if (!hasAnyKeys && state.field) decline("the table's type would be lost");
  return deliver(
    draft,
    pipeline,
    new Map([[state, hasAnyKeys ? table : cast(table, ` as ${type}`)]]),
  );
}
