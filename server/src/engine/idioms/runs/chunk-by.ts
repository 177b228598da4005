import { decline } from "../../decline.ts";
import { typeOf } from "../../evidence/infer.ts";
import { conditionOf } from "../../loops/paths.ts";
import type { Pipeline } from "../../loops/pipeline.ts";
import type { Source } from "../../loops/sources/source.ts";
import { trailingSource } from "../../loops/sources/trailing.ts";
import {
  asEquality,
  dereferences,
  isEmptyArray,
  lastOwner,
  propertyName,
} from "../../terms/match.ts";
import {
  binary,
  fieldsOf,
  INDEX,
  literal,
  member,
  mentions,
  method,
  ONE,
  readsState,
  replaceTerm,
  same,
  substitute,
  type Term,
} from "../../terms/term.ts";
import { isOrdered } from "../../terms/type.ts";
import { EACH_RUN, PREVIOUS, type Ending, type Neighbours } from "../endings.ts";
import type { Idiom } from "../idiom.ts";
import { phrase, theKey, theList, type Phrase } from "../phrase.ts";
import { ANSWER, chainTo, type Plan } from "../plan.ts";
import type { Rule } from "../rule.ts";
import { withoutCounter } from "./counters.ts";
import { runsAhead } from "./looking-ahead.ts";
import { runsBehind } from "./looking-behind.ts";
import type { Section } from "./run-moves.ts";
import { FIRST, RUN, runsOf, startsRun, type Runs } from "./runs.ts";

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

const LAST_OF_RUN = member(EACH_RUN, binary(member(EACH_RUN, "length"), "-", ONE));

export const chunkBy: Idiom = {
  rules: [rule],
  ending: {
    needs: ({ builds, feedsBack, collects, looksUp, restarts }) =>
      builds && feedsBack && (collects || looksUp || restarts),
    ownSource: trailingSource,
    outranksSources: true,
    plan: (pipeline) =>
      lookingBack(withoutCounter(pipeline)) ?? lookingAhead(pipeline) ?? lookingBehind(pipeline),
  },
};

function lookingBack(pipeline: Pipeline): Plan | undefined {
  const { shape, inputs } = pipeline.source;
  const runs = inputs.length === 1 ? runsOf(pipeline) : undefined;
  const element = inputs[0]?.term;
  if (!runs || !element || (!same(runs.value, element) && !runs.section?.counts)) return undefined;
  const extendsRun = conditionOf(runs.boundary, (leaf) => !startsRun(leaf), pipeline.negate);
  const belongs = withPlainReads(pipeline, inNeighbours(pipeline, runs, element, extendsRun));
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
    computes: cutsIntoRuns(source, key),
    chains: [chainTo({ source, stages: pipeline.stages }, ending, result)],
    aftermath,
  };
}

function lookingAhead(pipeline: Pipeline): Plan | undefined {
  const runs = runsAhead(pipeline);
  if (!runs) return undefined;
  const { file, source } = pipeline;
  const element = source.inputs[0]!.term;
  const belongs = withPlainReads(pipeline, runs.belongs);
  if (!mentions(belongs, PREVIOUS) || !mentions(belongs, element)) return undefined;
  const key = sharedKey(belongs, element);
  // Of equal values only 0 and -0 can be told apart, and not once they are text.
  const isAnyAlike =
    same(key, element) && (isOrdered(typeOf(file, element)) || isOnlySpelt(runs.record, element));
  const one = isAnyAlike ? member(EACH_RUN, 0) : LAST_OF_RUN;
  const record = replaceTerm(runs.record, element, one);
  const section = same(record, EACH_RUN) ? undefined : { record };
  const { result, isText, endsAtUndefined } = runs;
  const ending: Ending = {
    kind: "runs",
    key,
    belongs,
    section,
    endsAtUndefined,
    isOddWhenEmpty: false,
  };
  const value = isText ? method(ANSWER, "join", literal("")) : ANSWER;
  return {
    rule,
    computes: cutsIntoRuns(source, key),
    chains: [chainTo(pipeline, ending, result, value)],
  };
}

function lookingBehind(pipeline: Pipeline): Plan | undefined {
  const runs = runsBehind(pipeline);
  if (!runs) return undefined;
  const { file, stages } = pipeline;
  const { source, result, record, tallies, closing, ...neighbours } = runs;
  const element = source.inputs[0]!.term;
  const belongs = withPlainReads(pipeline, runs.belongs);
  const key = sharedKey(belongs, element);
  if (!key && (mentions(belongs, FIRST) || !mentions(belongs, PREVIOUS))) return undefined;
  const isAnyAlike = (part: Term): boolean =>
    !!key &&
    same(part, replaceTerm(key, element, PREVIOUS)) &&
    (isOrdered(typeOf(file, key)) || (same(key, element) && isOnlySpelt(record, PREVIOUS)));
  const made = substitute(record, (part) =>
    isAnyAlike(part) ? replaceTerm(part, PREVIOUS, { ...FIRST, casts: part.casts }) : undefined,
  );
  const assertion = file.isTypeScript && file.project.checksLookups ? ["!"] : undefined;
  const ofRun = substitute(made, (part) => {
    const one = same(part, FIRST) ? member(EACH_RUN, 0) : same(part, PREVIOUS) && LAST_OF_RUN;
    return one ? { ...one, casts: part.casts ?? assertion } : undefined;
  });
  const ending: Ending = { ...neighbours, kind: "runs", key, belongs, section: { record: ofRun } };
  const value = isEmptyArray(result.seed) ? ANSWER : method(ANSWER, "join", literal(""));
  return {
    rule,
    computes: cutsIntoRuns(source, key),
    chains: [chainTo({ source, stages }, ending, closing?.returns ? "return" : result, value)],
    aftermath: closing && { following: closing.statements, settled: tallies },
    spent: closing && tallies.map(({ variable }) => variable.initialiser!.node),
  };
}

const isOnlySpelt = ({ node, args }: Term, element: Term): boolean =>
  node?.type === "TemplateLiteral" &&
  args.every((part) => same(part, element) || !mentions(part, element));

const cutsIntoRuns = (source: Source, key: Term | undefined): Phrase =>
  phrase`cuts ${theList(source)} into runs of neighbours${key ? phrase` with the same ${theKey(key)}` : ""}`;

/** If every step reads into its element, a `?.` on a neighbour was only for the end of the list. */
function withPlainReads({ core, source }: Pipeline, belongs: Term): Term {
  const element = source.inputs[0]!.term;
  if (core.kind !== "fork" || !dereferences(core.test, element)) return belongs;
  return substitute(belongs, ({ op, name, args: [owner, key] }) =>
    op === "member" && name === "?." && [FIRST, PREVIOUS, element].some((one) => same(one, owner))
      ? member(owner!, key!)
      : undefined,
  );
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
      same(part.args[0], RUN) && propertyName(part) !== section?.field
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
