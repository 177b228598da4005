import { attempt } from "../../decline.ts";
import type { Result } from "../../idioms/plan.ts";
import type { Spelling } from "../../libraries/spelling.ts";
import { array, binary, member, object, same, type Term } from "../../terms/term.ts";
import { Stream } from "../chain/stream.ts";
import { requirePlaceForConstants } from "../delivery/deliver.ts";
import { mayWrite } from "../editions.ts";
import { Trial, type Given } from "../trial.ts";

/** A reduce that gives a whole record, where no constant can hold the winner: the records themselves compete. */
export function asRecords(
  trial: Trial,
  stream: Stream,
  spelling: Spelling,
  key: Term,
  results: Result[],
): Given | undefined {
  const { file, site, subject } = trial;
  const [record, ...others] = subject.pipeline?.variables ?? [];
  if (subject.kind !== "reduce" || !record?.isRecord || others.length > 0 || results.length < 2)
    return undefined;
  const fields = record.states.map((state) => results.find(({ to }) => to === state));
  const score = record.states.find((_, at) => same(fields[at]?.value, key));
  const hasPlace = attempt(() => (requirePlaceForConstants(file, site), true));
  if (hasPlace || !score || !fields.every((one) => one?.otherwise) || trial.constants.length > 0)
    return undefined;
  const isTuple = record.seed!.op === "array";
  if (isTuple && file.isChecked) return undefined;
  const values = fields.map((one) => one!.value);
  const made = isTuple
    ? array(...values)
    : object(record.states.map(({ field }, at) => [field!, values[at]!]));
  stream.map(made, { words: ["candidate", "entry"] });
  const picked = trial.apply(
    spelling,
    stream.into(spelling),
    stream.callback(member(made, isTuple ? Number(score.field) : score.field!)),
  );
  return {
    to: { node: site },
    value: binary(picked, mayWrite(trial, "?. and ??") ? "??" : "||", record.seed!),
  };
}
