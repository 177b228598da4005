/** Words for messages, from the user's own code. */
import type { Stage } from "../../loops/pipeline.ts";
import { listsOf } from "../../loops/sources/source.ts";
import type { Source } from "../../loops/sources/source.ts";
import type { Draft } from "../../rewrite/draft.ts";
import { and } from "../../terms/logic.ts";
import type { Term } from "../../terms/term.ts";

export const describeKey = (draft: Draft, key: Term): string => draft.brief(key) || "key";

export function describeList(draft: Draft, source: Source): string {
  const [list] = listsOf(source);
  return (list && draft.brief(list)) || "the list";
}

export const describeTests = (draft: Draft, stages: readonly Stage[]): string =>
  draft.brief(and(...stages.map(({ test }) => test))) || "a test holds";
