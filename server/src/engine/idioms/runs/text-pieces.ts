/** Loops that cut text into pieces, a character at a time. */
import { mayBeString } from "../../evidence/hints.ts";
import type { Pipeline } from "../../loops/pipeline.ts";
import { firstListOf, isWholeList, type Source } from "../../loops/sources/source.ts";
import { asMethod } from "../../terms/match.ts";
import { binary, literal, same, type Term } from "../../terms/term.ts";
import { ENTRY, type Keyed } from "../tables/keyed.ts";

const NO_TEXT = literal("");

/** Whether each entry is text to which a step adds its element. */
export const joinsElements = ({ fresh, grown }: Keyed, element: Term): boolean =>
  same(grown, binary(ENTRY, "+", element)) &&
  (same(fresh, element) || same(fresh, binary(NO_TEXT, "+", element)));

/** The source as the text itself, if the loop seems to walk one by code units. */
export function asText({ file, source }: Pipeline): Source | undefined {
  if (!isWholeList(source) || source.backwards) return undefined;
  const split = asMethod(firstListOf(source), "split");
  if (split?.args.length === 1 && same(split.args[0], NO_TEXT))
    return { ...source, shape: { kind: "list", list: split.receiver, skip: 0, trim: 0 } };
  return source.access === "index" && mayBeString(file, firstListOf(source)) ? source : undefined;
}
