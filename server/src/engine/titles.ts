/** What a fix says of itself. */
import type { Tool } from "./rewrite/toolbox.ts";
import type { Caveat } from "./types.ts";

const LONGEST_TITLE = 80;

/** The weightiest caveat in words if those fit, and else by its id. */
export function titleOf(uses: string, [first, ...others]: Caveat[], tools: Tool[]): string {
  const added = tools.filter(({ isNew }) => isNew);
  const things = [
    added.some(({ spelling }) => !spelling.from) && "a helper",
    added.some(({ spelling }) => spelling.from) && "an import",
  ].filter(Boolean);
  const opening = `Use ${uses}${things.length > 0 ? `, adding ${things.join(" and ")}` : ""}`;
  if (!first) return opening;
  const more =
    others.length === 0 ? "" : `, and ${others.length} more caveat${others.length > 1 ? "s" : ""}`;
  const titles = [
    `${opening} (${first.message}${more})`,
    `${opening} (${first.message}${more.replace(/ caveats?$/, "")})`,
    `${opening} (caveat: ${first.id}${more.replace(/ caveats?$/, "")})`,
  ];
  return titles.find(({ length }) => length <= LONGEST_TITLE) ?? `${opening} (${first.id})`;
}

/** "adds the helper zip, and imports max from lodash" */
export function additionsOf(tools: Tool[]): string | undefined {
  const added = [...new Set(tools)].filter(({ isNew }) => isNew);
  const clauses = [...new Set(added.map(({ spelling }) => spelling.from))].map((from) => {
    const names = added
      .filter(({ spelling }) => spelling.from === from)
      .map(({ callee }) => callee);
    const list = names.join(" and ");
    return from
      ? `imports ${list} from ${from}`
      : `adds the helper${names.length > 1 ? "s" : ""} ${list}`;
  });
  return clauses.join(", and ") || undefined;
}
