import { typeOf } from "../../evidence/infer.ts";
import { buildsResult } from "../../loops/glance.ts";
import type { Pipeline, Stage } from "../../loops/pipeline.ts";
import { isGlobal, numberOf } from "../../terms/match.ts";
import { member, type Term } from "../../terms/term.ts";
import { isWholeNumber } from "../../terms/type.ts";
import type { Idiom } from "../idiom.ts";
import { phrase, theList, theTests } from "../phrase.ts";
import { ANSWER, chainTo } from "../plan.ts";
import type { Rule } from "../rule.ts";
import { addingOf, withSeed } from "./adding.ts";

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
  ending: {
    needs: buildsResult,
    plan(pipeline) {
      const { file, source } = pipeline;
      const found = addingOf(pipeline);
      const tests = found && testsIn(pipeline, found.addend);
      if (!found || !tests || !isWholeNumber(typeOf(file, found.seed))) return undefined;
      const stages = [
        ...pipeline.stages,
        ...tests.map((test): Stage => ({ kind: "filter", test })),
      ];
      if (stages.length === 0) return undefined;
      const total = withSeed(found, member(ANSWER, "length"));
      return {
        rule,
        computes: phrase`counts the elements of ${theList(source)} where ${theTests(stages)}`,
        chains: [chainTo({ source, stages }, { kind: "list" }, found.total, total)],
      };
    },
  },
};

/** The tests under which the addend is 1, if it is otherwise 0. */
function testsIn({ file, negate }: Pipeline, addend: Term): Term[] | undefined {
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
  const type = converted && typeOf(file, converted);
  return type?.kind === "boolean" && !type.nullable ? [converted] : undefined;
}
