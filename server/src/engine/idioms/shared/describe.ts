/** Words for messages, from the user's own code. */
import type { Stage } from "../../loops/pipeline.ts";
import { listsOf } from "../../loops/sources/source.ts";
import type { Source } from "../../loops/sources/source.ts";
import type { Draft } from "../../rewrite/draft.ts";
import { and } from "../../terms/logic.ts";
import type { Term } from "../../terms/term.ts";

/** A temporary that only names the key does not survive the rewrite, so a short value is spelt out. */
export function describeKey(draft: Draft, key: Term): string {
  const value = key.via && draft.brief(key.via.value);
  return (value && !value.endsWith("…") ? value : draft.brief(key)) || "key";
}

export function describeList(draft: Draft, source: Source): string {
  const [list] = listsOf(source);
  return (list && draft.brief(list)) || "the list";
}

export const describeTests = (draft: Draft, stages: readonly Stage[]): string =>
  draft.brief(and(...stages.map(({ test }) => test))) || "a test holds";
