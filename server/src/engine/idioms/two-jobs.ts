/** A loop that does two independent jobs becomes two statements. The weightier job names the finding. */
import { attempt } from "../decline.ts";
import { jobsOf } from "../loops/jobs.ts";
import type { Pipeline } from "../loops/pipeline.ts";
import { isWholeList } from "../loops/sources/source.ts";
import type { Idiom } from "./idiom.ts";
import { phrase } from "./phrase.ts";
import { isState, type Plan } from "./plan.ts";

/** `leading` are worth a second walk of the list, and `others` may go along with one of them. */
export function twoJobs(leading: Idiom[], others: Idiom[]): Idiom {
  const all = [...leading, ...others];
  const planOf = (job: Pipeline): Plan | undefined => {
    for (const { ending } of all) {
      const plan = attempt(() => ending!.plan(job));
      if (plan) return plan;
    }
    return undefined;
  };
  const rules = leading.flatMap((idiom) => idiom.rules);
  return {
    rules,
    ending: {
      needs: (glance) => leading.some(({ ending }) => ending!.needs(glance)),
      plan(pipeline) {
        const jobs =
          isWholeList(pipeline.source) && pipeline.loop.statement ? jobsOf(pipeline) : [];
        if (jobs.length !== 2) return undefined;
        const plans = jobs.flatMap((job) => planOf(job) ?? []).filter(standsAlone);
        const lead = plans.find(({ rule }) => rules.includes(rule));
        const other = plans.find((plan) => plan !== lead);
        // Two extremes are min-max's to judge.
        if (
          !lead ||
          !other ||
          plans.every(({ chains }) => chains[0]!.ending.kind.startsWith("extreme"))
        )
          return undefined;
        return {
          rule: lead.rule,
          computes: phrase`${lead.computes}, and also ${other.computes}`,
          chains: [...lead.chains, ...other.chains],
          native: lead.native,
          // Stages would be repeated in both statements.
          readsWell: lead.readsWell || pipeline.stages.length > 0,
        };
      },
    },
  };
}

const standsAlone = ({ chains, aftermath, spent }: Plan): boolean =>
  chains.length === 1 &&
  !aftermath &&
  !spent &&
  chains[0]!.results.every(({ to }) => isState(to) && !to.variable.isRecord);
