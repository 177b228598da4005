/** What a fix says of itself. */
import { helperModuleOf } from "./libraries/choice.ts";
import { specifierOf } from "./rewrite/import-statements.ts";
import type { Tool } from "./rewrite/toolbox.ts";
import type { Caveat, CaveatId, Options } from "./types.ts";

const LONGEST_TITLE = 80;

export const GISTS: Record<CaveatId, string> = {
  ties: "ties differ",
  empty: "an empty list differs",
  "missing-key": "NaN or null differs",
  "key-type": "keys' types matter",
  "not-array": "assumes an array",
  lengths: "unequal lengths differ",
  size: "assumes a whole size",
  "object-keys": "assumes no __proto__ key",
  calls: "calls differ",
  mutation: "no longer sorts in place",
  rounding: "rounding differs",
};

export const isAssumption = ({ isAssumed }: Caveat): boolean => isAssumed === true;

/** It gives the weightiest caveat: its sentence if that fits, and else its gist. */
export function titleOf(uses: string, caveats: Caveat[], tools: Tool[]): string {
  const [first, ...others] = caveats.toSorted(
    (a, b) => Number(isAssumption(a)) - Number(isAssumption(b)),
  );
  const added = tools.filter(({ isNew }) => isNew);
  const things = [
    added.some(({ spelling }) => !spelling.from) && "a helper",
    added.some(({ spelling }) => spelling.from) && "an import",
  ].filter(Boolean);
  const opening = `Use ${uses}${things.length > 0 ? `, adding ${things.join(" and ")}` : ""}`;
  if (!first) return opening;
  const more =
    others.length === 0 ? "" : `, and ${others.length} more caveat${others.length > 1 ? "s" : ""}`;
  const titles = [first.message, GISTS[first.id]].flatMap((words) =>
    [more, more.replace(/ caveats?$/, "")].map((rest) => `${opening} (${words}${rest})`),
  );
  return titles.find(({ length }) => length <= LONGEST_TITLE) ?? `${opening} (${first.id})`;
}

/** "adds the helper zip, and imports max from lodash" */
export function additionsOf(tools: Tool[], options: Options): string | undefined {
  const added = [...new Set(tools)].filter(({ isNew }) => isNew);
  const clauses = [...new Set(added.map(({ spelling }) => spelling.from))].map((from) => {
    const names = added
      .filter(({ spelling }) => spelling.from === from)
      .map(({ spelling, callee }) =>
        from && !callee.includes(".") ? specifierOf({ spelling, callee }, true) : callee,
      );
    const list = names.join(" and ");
    const module = from?.startsWith(".") ? helperModuleOf(options) : undefined;
    const isCreated = module?.isMissing && module.specifier === from;
    return from
      ? `imports ${list} from ${from}${isCreated ? ", which it creates" : ""}`
      : `adds the helper${names.length > 1 ? "s" : ""} ${list}`;
  });
  return clauses.join(", and ") || undefined;
}
