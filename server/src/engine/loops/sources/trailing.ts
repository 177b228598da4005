import { lengthOwner } from "../../terms/match.ts";
import { Polynomial } from "../../terms/polynomial.ts";
import { binary, INDEX, ONE } from "../../terms/term.ts";
import type { Loop } from "../loop.ts";
import { elementInput } from "./plain.ts";
import { completeSource, type Source } from "./source.ts";
import { readsOf, type Survey } from "./subscripts.ts";

/** An index from 1 to `list.length` walks the whole list as `list[i - 1]`, and `list[i]` looks ahead. */
export function trailingSource(loop: Loop, { subscripts }: Survey): Source | undefined {
  const { counter } = loop;
  if (!counter || counter.backwards || !Polynomial.of(counter.step).equals(1)) return undefined;
  const list = lengthOwner(counter.end.base);
  const goesPastEnd = counter.first.equals(1) && counter.end.offset === 1;
  if (!list || !goesPastEnd || readsOf(subscripts, list).length === 0) return undefined;
  return completeSource(loop, {
    shape: { kind: "list", list, skip: 0, trim: 0 },
    inputs: [elementInput(loop, 0, list, readsOf(subscripts, list, -1))],
    index: binary(INDEX, "+", ONE),
  });
}
