import { decline } from "../decline.ts";
import { isNonEmpty } from "../evidence/guards.ts";
import { isPresent } from "../evidence/type.ts";
import { conditionOf } from "../loops/paths.ts";
import type { Pipeline } from "../loops/pipeline.ts";
import type { Source } from "../loops/sources/source.ts";
import { writeCallback } from "../rewrite/callback.ts";
import { requirePlainLists } from "../rewrite/declared-types.ts";
import { deliver } from "../rewrite/deliver.ts";
import type { Draft } from "../rewrite/draft.ts";
import { isUsableName } from "../rewrite/names.ts";
import { asEquality, isNullish, lastOwner, propertyName } from "../terms/match.ts";
import {
  binary,
  fieldsOf,
  INDEX,
  member,
  mentions,
  method,
  ONE,
  readsState,
  replaceTerm,
  same,
  substitute,
  term,
} from "../terms/term.ts";
import type { Term } from "../terms/term.ts";
import type { Idiom, Rule } from "./idiom.ts";
import { describeKey, describeList } from "./shared/describe.ts";
import { listOf } from "./shared/ordering.ts";
import { RUN, runsOf, startsRun } from "./shared/runs.ts";
import type { Runs } from "./shared/runs.ts";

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
const PREVIOUS = term("input", "previous");

export const chunkBy: Idiom = {
  rules: [rule],
  outranksSources: true,

  ending(pipeline, writer) {
    const runs = pipeline.source.inputs.length === 1 ? runsOf(pipeline) : undefined;
    const element = pipeline.source.inputs[0]?.term;
    if (!runs || !element || (!same(runs.value, element) && !runs.section?.counts))
      return undefined;
    const belongs = inNeighbours(
      pipeline,
      runs,
      element,
      conditionOf(runs.boundary, (leaf) => !startsRun(leaf), pipeline.negate),
    );
    if (readsState(belongs) || mentions(belongs, INDEX)) return undefined;
    const equality = asEquality(belongs);
    const isMirror = (own: Term, other: Term): boolean =>
      [FIRST, PREVIOUS].some(
        (held) => same(replaceTerm(own, element, { ...held }), other) && !same(own, other),
      );
    const [left, right] = equality?.equal && equality.strict ? equality.sides : [];
    const key =
      left && right && (isMirror(left, right) ? left : isMirror(right, left) ? right : undefined);
    if (!key && (mentions(belongs, FIRST) || !mentions(belongs, PREVIOUS))) return undefined;

    requirePlainLists(pipeline, runs.result);
    const { draft } = writer;
    const { shape } = pipeline.source;
    const source: Source =
      runs.skipsFirst && shape.kind === "list"
        ? { ...pipeline.source, shape: { ...shape, skip: 0 } }
        : pipeline.source;
    const stream = writer.stream({ each: [], chosen: [element] }, source);
    const spelling = draft.choose(key ? "chunkBy" : "chunkWhile");
    const items = [PREVIOUS, element].map((part) => ({
      term: part,
      target: part === element ? source.inputs[0]!.target : undefined,
      name: once(() =>
        part === element ? stream.elementName : draft.freshName(["previous", "last"]),
      ),
    }));
    const callback = key
      ? stream.callback(key)
      : writeCallback(
          draft,
          {
            element: { layout: "parameters", items },
            derived: new Map(),
            casts: new Map(),
            tested: new Set(),
            repeated: new Set(),
          },
          belongs,
        );
    draft.movesCalls = true;

    if (
      runs.isOddWhenEmpty &&
      (pipeline.stages.length > 0 || !isNonEmpty(draft.file, listOf(source), draft.site))
    )
      draft.caveat("empty", "an empty list now gives no run at all");
    if (runs.unlikelyKey && !(key && isNullish(runs.unlikelyKey) && isPresent(draft.typeOf(key)))) {
      draft.caveat(
        "missing-key",
        `the first run differs if ${key ? describeKey(draft, key) : "its key"} is ${draft.brief(runs.unlikelyKey)}`,
      );
    }
    const chunks = draft.apply(spelling, stream.into(spelling), callback);
    return {
      rule,
      computes: `cuts ${describeList(draft, source)} into runs of neighbours${key ? ` with the same ${describeKey(draft, key)}` : ""}`,
      change: deliver(
        draft,
        pipeline,
        new Map([[runs.result, asSections(draft, runs, element, chunks)]]),
        runs.aftermath,
      ),
    };
  },
};

function once(make: () => string): () => string {
  let name: string | undefined;
  return () => (name ??= make());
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

/** Makes the record that the loop made for each run. */
function asSections(draft: Draft, { section }: Runs, element: Term, chunks: Term): Term {
  if (!section) return chunks;
  const { record, field, counts } = section;
  const run = term(
    "parameter",
    draft.freshName([...(!counts && isUsableName(field) ? [field] : []), "run", "group"]),
  );
  const held = fieldsOf(record)!.get(field);
  const made = substitute(record, (part) =>
    part === held
      ? counts
        ? member(run, "length")
        : run
      : same(part, element)
        ? member(run, 0)
        : undefined,
  );
  if (readsState(made) || mentions(made, INDEX))
    decline("a run's record needs more than its elements");
  return method(chunks, "map", term("lambda", "", [run, made]));
}
