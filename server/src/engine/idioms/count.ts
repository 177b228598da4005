import { isOrdered } from "../evidence/type.ts";
import type { Stage } from "../loops/pipeline.ts";
import { deliver } from "../rewrite/deliver.ts";
import type { Draft } from "../rewrite/draft.ts";
import { isGlobal, numberOf } from "../terms/match.ts";
import { binary, member } from "../terms/term.ts";
import type { Term } from "../terms/term.ts";
import type { Idiom, Rule } from "./idiom.ts";
import { addingOf } from "./shared/adding.ts";
import { describeList, describeTests } from "./shared/describe.ts";

const rule: Rule = {
  id: "count",
  level: "hint",
  summary: "Counts the elements that pass a test.",
  ruby: "count",
  example: {
    before: `
let open = 0;
for (const ticket of tickets) {
  if (!ticket.closed) open++;
}
report(open);`,
    after: `
const open = tickets.filter((ticket) => !ticket.closed).length;
report(open);`,
  },
};

export const count: Idiom = {
  rules: [rule],

  ending(pipeline, writer) {
    const found = addingOf(pipeline);
    const { draft } = writer;
    const tests = found && testsIn(draft, found.addend, pipeline.negate);
    if (
      !found ||
      !tests ||
      draft.typeOf(found.seed).kind !== "number" ||
      !isOrdered(draft.typeOf(found.seed))
    )
      return undefined;
    const stages: Stage[] = [
      ...pipeline.stages,
      ...tests.map((test) => ({ kind: "filter" as const, test })),
    ];
    if (stages.length === 0) return undefined;
    const stream = writer.stream({
      stages,
      each: [],
      anyOrder: stages.every(({ kind }) => kind === "filter"),
    });
    const length = member(stream.array(), "length");
    const value =
      numberOf(found.seed) === 0 && !found.subtracts
        ? length
        : binary(found.seed, found.subtracts ? "-" : "+", length);
    return {
      rule,
      computes: `counts the elements of ${describeList(draft, pipeline.source)} where ${describeTests(draft, stages)}`,
      native: stages.some(({ kind }) => kind === "filter") ? "filter" : undefined,
      change: deliver(draft, pipeline, new Map([[found.total, value]])),
    };
  },
};

/** The tests under which the addend is 1, if it is otherwise 0. */
function testsIn(draft: Draft, addend: Term, negate: (test: Term) => Term): Term[] | undefined {
  if (numberOf(addend) === 1) return [];
  const [first, second, third] = addend.args as [Term, Term, Term];
  if (addend.op === "conditional") {
    const arms = `${numberOf(second)},${numberOf(third)}`;
    return arms === "1,0" ? [first] : arms === "0,1" ? [negate(first)] : undefined;
  }
  const converted =
    addend.op === "call" && isGlobal(first, "Number")
      ? second
      : addend.op === "unary" && addend.name === "+"
        ? first
        : addend;
  const type = converted && draft.typeOf(converted);
  return type?.kind === "boolean" && !type.nullable ? [converted] : undefined;
}
