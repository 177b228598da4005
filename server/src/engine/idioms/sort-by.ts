import { decline } from "../decline.ts";
import { typeFromAnnotation } from "../evidence/annotations.ts";
import { elementOf, isOrdered } from "../evidence/type.ts";
import type { Sorting } from "../loops/sorting.ts";
import { Change } from "../rewrite/change.ts";
import type { Draft } from "../rewrite/draft.ts";
import { annotationOf, contains } from "../syntax/ast.ts";
import type { NodeOf } from "../syntax/ast.ts";
import { same, unary } from "../terms/term.ts";
import type { Term } from "../terms/term.ts";
import type { Idiom, Rule } from "./idiom.ts";
import { describeKey, describeList } from "./shared/describe.ts";
import { judgeCoercion, missingKeys } from "./shared/ordering.ts";
import { judgeSort } from "./shared/sorted-ends.ts";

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

  sorted(sorting, writer) {
    const { keys, source, file } = sorting;
    if (keys.some(({ key }) => same(key, source.inputs[0]!.term))) return undefined;
    const { draft } = writer;
    const declared =
      sorting.declarator && annotationOf((sorting.declarator as NodeOf<"VariableDeclarator">).id);
    if (typeFromAnnotation(file, declared).tuple) decline("the sorted list is declared as a tuple");
    const isDescending = keys.every(({ descending }) => descending);
    const written = keys.map(({ key, descending, subtracts }) => {
      if (descending === isDescending) return key;
      return subtracts ? unary("-", key) : decline("a key that is not a number runs the other way");
    });
    const stream = writer.stream({ each: [], isPaired: true });
    const holdsObjects = elementOf(draft.typeOf(sorting.list)).kind === "object";
    const spelling = draft.choose(
      isDescending ? "sortByDescending" : "sortBy",
      ({ typing }) => typing !== "objects-only" || !file.isTypeScript || holdsObjects,
    );

    if (sorting.isInconsistent) draft.caveat("ties", "equal elements now keep their order");
    for (const { key, subtracts } of keys) {
      if (subtracts) judgeCoercion(draft, key);
      if (
        (spelling.missing || sorting.isInconsistent || !sorting.keepsUnordered) &&
        !isOrdered(draft.typeOf(key))
      )
        missingKeys(draft, key);
    }
    judgeSort(draft, sorting);
    draft.movesCalls = true;
    const sorted = draft.apply(
      spelling,
      stream.into(spelling),
      ...written.map((key) => stream.callback(key)),
    );
    return {
      rule,
      computes: `orders ${describeList(draft, source)} by ${keys.map(({ key }) => describeKey(draft, key)).join(", then ")}`,
      change: replaceSort(draft, sorting, sorted),
    };
  },
};

/** An array that is made and then sorted in place is made sorted. */
function replaceSort(draft: Draft, { file, call, declarator }: Sorting, sorted: Term): Change {
  const change = new Change(draft);
  const parent = file.parent(call)!;
  if (!declarator)
    return parent.type === "ExpressionStatement"
      ? decline("nothing uses the result")
      : change.replaceExpression(call, sorted);
  const { id, init } = declarator as NodeOf<"VariableDeclarator">;
  const binding = file.scopes.resolve(id)!;
  if (draft.printer.bindings.has(binding)) decline("the key reads the array");
  if (parent.type === "ExpressionStatement")
    return change.remove(parent).replaceExpression(init!, sorted);
  const isUsedAgain = file.scopes
    .references(binding)
    .some((use) => use.reads && !contains(call, use));
  return isUsedAgain
    ? decline("the sorted array is read again")
    : change.remove(declarator).replaceExpression(call, sorted);
}
