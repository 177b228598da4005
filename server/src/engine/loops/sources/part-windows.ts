/** Pairs of neighbours between two positions of one list. */
import { typeOf } from "../../evidence/infer.ts";
import { Polynomial, shifted } from "../../terms/polynomial.ts";
import { literal } from "../../terms/term.ts";
import { elementOf } from "../../terms/type.ts";
import type { Loop } from "../loop.ts";
import { mayLeaveList, sliceOf } from "./plain.ts";
import { completeSource, input, type Source } from "./source.ts";
import { readsOf, type Survey } from "./subscripts.ts";

export function neighboursInPart(loop: Loop, found: Survey): Source | undefined {
  const { file, counter } = loop;
  const whole = found.subscripts[0]?.list;
  const isPart =
    counter?.written &&
    counter.first.integer === undefined &&
    Polynomial.of(counter.step).equals(1);
  if (!whole || !isPart || found.storesByIndex) return undefined;
  const lead = Math.min(...found.subscripts.map(({ offset }) => offset));
  const reads = [lead, lead + 1].map((offset) => readsOf(found.subscripts, whole, offset));
  if (reads.some(({ length }) => length === 0) || reads.flat().length < found.subscripts.length)
    return undefined;
  const { from, until } = counter.written!;
  const slice = { whole, from: shifted(from, lead), until: shifted(until, lead + 1) };
  if (mayLeaveList(file, slice.from, reads.flat())) return undefined;
  const list = sliceOf(file, slice);
  const source = completeSource(loop, {
    shape: { kind: "windows", list, size: literal(2), whole: false, lead, skip: 0, trim: 0 },
    inputs: reads.map((nodes, at) => input(at, () => elementOf(typeOf(file, whole)), nodes)),
    slice,
  });
  return source.usesIndex ? undefined : source;
}
