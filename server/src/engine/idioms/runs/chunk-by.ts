import { decline } from "../../decline.ts";
import { conditionOf } from "../../loops/paths.ts";
import type { Pipeline } from "../../loops/pipeline.ts";
import type { Source } from "../../loops/sources/source.ts";
import { asEquality, lastOwner, propertyName } from "../../terms/match.ts";
import {
  binary,
  fieldsOf,
  INDEX,
  member,
  mentions,
  ONE,
  readsState,
  replaceTerm,
  same,
  substitute,
  term,
  type Term,
} from "../../terms/term.ts";
import { EACH_RUN, PREVIOUS, type Ending, type Neighbours } from "../endings.ts";
import type { Idiom } from "../idiom.ts";
import { phrase, theKey, theList } from "../phrase.ts";
import { chainTo, type Plan } from "../plan.ts";
import type { Rule } from "../rule.ts";
import type { Section } from "./run-moves.ts";
import { RUN, runsOf, startsRun, type Runs } from "./runs.ts";

const rule: Rule = {
  id: "chunk-by",
  level: "info",
  summary: "Cuts a list into runs of neighbours that share a key or belong together.",
  ruby: "chunk, chunk_while",
  example: {
    before: `
const bubbles = [];
for (const message of messages) {
  const last = bubbles[bubbles.length - 1];
  if (last && last[0].sender === message.sender) last.push(message);
  else bubbles.push([message]);
}
render(bubbles);`,
    after: `
const bubbles = chunkBy(messages, (message) => message.sender);
render(bubbles);`,
  },
};

const FIRST = term("input", "first");

export const chunkBy: Idiom = {
  rules: [rule],
  ending: { needs: ({ builds, collects }) => builds && collects, outranksSources: true, plan },
};

function plan(pipeline: Pipeline): Plan | undefined {
  const { shape, inputs } = pipeline.source;
  const runs = inputs.length === 1 ? runsOf(pipeline) : undefined;
  const element = inputs[0]?.term;
  if (!runs || !element || (!same(runs.value, element) && !runs.section?.counts)) return undefined;
  const extendsRun = conditionOf(runs.boundary, (leaf) => !startsRun(leaf), pipeline.negate);
  const belongs = inNeighbours(pipeline, runs, element, extendsRun);
  if (readsState(belongs) || mentions(belongs, INDEX)) return undefined;
  const key = sharedKey(belongs, element);
  if (!key && (mentions(belongs, FIRST) || !mentions(belongs, PREVIOUS))) return undefined;
  const source: Source =
    runs.skipsFirst && shape.kind === "list"
      ? { ...pipeline.source, shape: { ...shape, skip: 0 } }
      : pipeline.source;
  const { unlikelyKey, isOddWhenEmpty, result, aftermath } = runs;
  const section = runs.section && recordOfRun(runs.section, element);
  const ending: Ending = { kind: "runs", key, belongs, section, unlikelyKey, isOddWhenEmpty };
  return {
    rule,
    computes: phrase`cuts ${theList(source)} into runs of neighbours${key ? phrase` with the same ${theKey(key)}` : ""}`,
    chains: [chainTo({ source, stages: pipeline.stages }, ending, result)],
    aftermath,
  };
}

/** The `item.day` of `item.day === previous.day`. */
function sharedKey(belongs: Term, element: Term): Term | undefined {
  const equality = asEquality(belongs);
  const sides = equality?.equal && equality.strict ? equality.sides : [];
  return sides.find((own, at) =>
    [FIRST, PREVIOUS].some(
      (held) => mentions(own, element) && same(replaceTerm(own, element, held), sides[1 - at]),
    ),
  );
}

/** Writes whatever the loop remembers of the current run in terms of its first or its latest element. */
function inNeighbours(
  { source: { shape } }: Pipeline,
  { section, remembered }: Runs,
  element: Term,
  test: Term,
): Term {
  const run = section ? member(RUN, section.field) : RUN;
  const fields = section && fieldsOf(section.record);
  return substitute(test, (part) => {
    if (same(part, member(run, 0))) return FIRST;
    if (same(lastOwner(part), run)) return PREVIOUS;
    if (shape.kind === "list" && same(part, member(shape.list, binary(INDEX, "-", ONE))))
      return PREVIOUS;
    const field =
      same(part.args[0], RUN) && !same(part, run)
        ? fields?.get(propertyName(part) ?? "")
        : undefined;
    if (field) return replaceTerm(field, element, FIRST);
    const held = [...remembered].find(([state]) => same(state.term, part))?.[1];
    return held && replaceTerm(held.value, element, held.isPrevious ? PREVIOUS : FIRST);
  });
}

function recordOfRun({ record, field, counts }: Section, element: Term): Neighbours["section"] {
  const held = fieldsOf(record)!.get(field);
  const run = counts ? member(EACH_RUN, "length") : EACH_RUN;
  const made = substitute(record, (part) =>
    part === held ? run : same(part, element) ? member(EACH_RUN, 0) : undefined,
  );
  if (readsState(made) || mentions(made, INDEX))
    decline("a run's record needs more than its elements");
  return { record: made, field: counts ? undefined : field };
}
