/** Reads one path as starting a run or extending one. */
import { appendedTo, type Path } from "../../loops/paths.ts";
import type { State } from "../../loops/state.ts";
import { asMethod, isEmptyArray, lastOwner, numberOf, propertyName } from "../../terms/match.ts";
import {
  array,
  binary,
  fieldsOf,
  member,
  ONE,
  same,
  spread,
  UNDEFINED,
  type Term,
} from "../../terms/term.ts";

/** Where a run is a record: that record, as it is made for its first element, and its field for the run. */
export interface Section {
  record: Term;
  field: string;
  /** The field holds the run's length. */
  counts: boolean;
}

interface Move {
  kind: "start" | "extend" | "open";
  value: Term;
  section?: Section;
}

export function bufferMove(
  { updates, effects, exit }: Path,
  result: State,
  buffer: State,
  isFlushed: boolean,
): Move | undefined {
  const next = updates.get(buffer);
  if (effects.length > 0 || exit !== "next" || next?.op !== "array") return undefined;
  const added = appendedTo(result.term, updates.get(result));
  const extension = appendedTo(buffer.term, next);
  if (extension)
    return extension.length === 1 && !updates.has(result)
      ? { kind: "extend", value: extension[0]! }
      : undefined;
  if (next.args.length !== 1 || next.args[0]!.op === "spread") return undefined;
  if (!updates.has(result)) return isFlushed ? { kind: "open", value: next.args[0]! } : undefined;
  // Either the finished run is added, or the new one, which the buffer then goes on filling.
  const copy = added?.length === 1 ? added[0]! : undefined;
  const isRight = isFlushed
    ? same(copy, buffer.term) || same(copy, array(spread(buffer.term)))
    : copy === next;
  return isRight ? { kind: "start", value: next.args[0]! } : undefined;
}

export function peekMove(
  { updates, effects, exit }: Path,
  result: State,
  isCurrent: (part: Term) => boolean,
): Move | undefined {
  const next = updates.get(result);
  const [effect, ...others] = effects;
  const added = appendedTo(result.term, next);
  if (exit !== "next" || others.length > 0) return undefined;
  if (added?.length === 1) {
    const run = added[0]!;
    const isFilledNext =
      isEmptyArray(run) && effect?.kind === "append" && same(lastOwner(effect.target), next);
    if (
      isFilledNext ||
      (effect?.kind === "append" && isEmptyArray(run) && effect.target.node === run.node)
    )
      return { kind: "start", value: effect.value };
    if (effect)
      return effect.kind === "append"
        ? filledSection(run, next!, effect.target, effect.value)
        : undefined;
    const isSingle = (list: Term): boolean =>
      list.op === "array" && list.args.length === 1 && list.args[0]!.op !== "spread";
    if (isSingle(run)) return { kind: "start", value: run.args[0]! };
    const fields = [...(fieldsOf(run) ?? [])];
    const [field, held] =
      fields.find(([, value]) => run.op === "object" && isSingle(value)) ??
      fields.find(([, value]) => same(value, ONE)) ??
      [];
    return field && held
      ? {
          kind: "start",
          value: held.args[0] ?? ONE,
          section: { record: run, field, counts: same(held, ONE) },
        }
      : undefined;
  }
  if (next) {
    // `[...runs.slice(0, -1), [...last, item]]`
    const [rest, run] = next.args;
    const kept =
      next.op === "array" && next.args.length === 2 && !effect
        ? asMethod(rest!.args[0], "slice")
        : undefined;
    const isCopy =
      kept &&
      same(kept.receiver, result.term) &&
      kept.args.map(numberOf).join() === "0,-1" &&
      run!.op === "array" &&
      run!.args.length === 2;
    return isCopy && run!.args[0]!.op === "spread" && isCurrent(run!.args[0]!.args[0]!)
      ? { kind: "extend", value: run!.args[1]! }
      : undefined;
  }
  const part = (field: string, counts: boolean): Section => ({
    record: UNDEFINED,
    field,
    counts,
  });
  if (effect?.kind === "store" && isCurrent(effect.target) && effect.key.op === "literal") {
    return same(effect.value, binary(member(effect.target, effect.key), "+", ONE))
      ? { kind: "extend", value: ONE, section: part(String(effect.key.value), true) }
      : undefined;
  }
  if (effect?.kind !== "append") return undefined;
  if (isCurrent(effect.target)) return { kind: "extend", value: effect.value };
  const field = propertyName(effect.target);
  return field && isCurrent(effect.target.args[0]!)
    ? { kind: "extend", value: effect.value, section: part(field, false) }
    : undefined;
}

/** A record that is added with an empty list, which then gets its first element. */
function filledSection(record: Term, runs: Term, list: Term, value: Term): Move | undefined {
  const field = propertyName(list);
  const isOwnList =
    field &&
    record.op === "object" &&
    (list.args[0]!.node === record.node || same(lastOwner(list.args[0]!), runs)) &&
    isEmptyArray(fieldsOf(record)?.get(field));
  return isOwnList
    ? { kind: "start", value, section: { record, field, counts: false } }
    : undefined;
}
