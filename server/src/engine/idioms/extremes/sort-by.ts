import { decline } from "../../decline.ts";
import type { Sorting } from "../../loops/sorting.ts";
import { contains, type Node, type NodeOf } from "../../syntax/ast.ts";
import { same, someTerm } from "../../terms/term.ts";
import type { Idiom } from "../idiom.ts";
import { joined, phrase, theKey, theList } from "../phrase.ts";
import { chainTo } from "../plan.ts";
import type { Rule } from "../rule.ts";

const rule: Rule = {
  id: "sort-by",
  level: "hint",
  summary: "Sorts a copy with a comparator that computes the same key of both sides.",
  ruby: "sort_by",
  example: {
    before: `
const queue = [...jobs].sort((a, b) => a.dueAt.getTime() - b.dueAt.getTime());`,
    after: `
const queue = sortBy(jobs, (job) => job.dueAt.getTime());`,
  },
};

export const sortBy: Idiom = {
  rules: [rule],
  sorted(sorting) {
    const { keys, source } = sorting;
    if (sorting.isOnlyForEnds) return undefined;
    if (keys.some(({ key }) => same(key, source.inputs[0]!.term))) return undefined;
    const { node, spent } = placeOfResult(sorting);
    return {
      rule,
      computes: phrase`orders ${theList(source)} by ${joined(
        keys.map(({ key }) => theKey(key)),
        ", then ",
      )}`,
      chains: [chainTo({ source, stages: [] }, { kind: "sort", keys }, { node })],
      spent,
    };
  },
};

/** An array that is made and then sorted in place is made sorted. */
function placeOfResult({ file, call, declarator, keys }: Sorting): { node: Node; spent?: Node[] } {
  const parent = file.parent(call)!;
  const isStatement = parent.type === "ExpressionStatement";
  if (!declarator) return isStatement ? decline("nothing uses the result") : { node: call };
  const { id, init } = declarator as NodeOf<"VariableDeclarator">;
  const sorted = file.scopes.resolve(id)!;
  if (keys.some(({ key }) => someTerm(key, ({ binding }) => binding === sorted)))
    decline("the key reads the array");
  if (isStatement) return { node: init!, spent: [parent] };
  const isUsedAgain = file.scopes
    .references(sorted)
    .some((use) => use.reads && !contains(call, use));
  return isUsedAgain
    ? decline("the sorted array is read again")
    : { node: call, spent: [declarator] };
}
