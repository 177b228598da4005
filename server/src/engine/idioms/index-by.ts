import { decline } from "../decline.ts";
import type { Pipeline } from "../loops/pipeline.ts";
import { isPairPattern } from "../rewrite/opening.ts";
import {
  array,
  construct,
  INDEX,
  member,
  mentions,
  method,
  readsInput,
  readsState,
  same,
  variable,
} from "../terms/term.ts";
import type { Term } from "../terms/term.ts";
import type { Idiom, Rule, Writer } from "./idiom.ts";
import { hasOnlyFilters } from "./shared/collecting.ts";
import { describeKey, describeList } from "./shared/describe.ts";
import { writeGuardedMap } from "./shared/guarded-map.ts";
import { keyedOf } from "./shared/keyed.ts";
import { deliverTable, judgeKey, suitsKey } from "./shared/tables.ts";

const rule: Rule = {
  id: "index-by",
  level: "info",
  summary: "Fills an object or a Map with one value for each key.",
  ruby: "to_h, index_by",
  example: {
    before: `
const nameById = new Map();
for (const user of users) {
  nameById.set(user.id, user.name);
}
render(nameById);`,
    after: `
const nameById = new Map(users.map((user) => [user.id, user.name]));
render(nameById);`,
  },
};

const PLAIN_LINES = 3;

export const indexBy: Idiom = {
  rules: [rule],

  ending(pipeline, writer) {
    const keyed = keyedOf(pipeline.core, pipeline.states);
    if (
      !keyed ||
      !same(keyed.fresh, keyed.grown) ||
      readsState(keyed.fresh) ||
      !readsInput(keyed.key) ||
      keyed.container === "array"
    )
      return undefined;
    const { draft } = writer;
    const { key, fresh: value, container } = keyed;
    const { source } = pipeline;
    if (container === "bare") decline("the result has no prototype");
    if (source.shape.kind === "range") decline("a range of numbers has no elements");
    const computes = (): string =>
      `indexes ${describeList(draft, source)} by ${describeKey(draft, key)}`;

    const isElement =
      source.inputs.length === 1 &&
      same(value, source.inputs[0]!.term) &&
      !mentions(key, INDEX) &&
      !value.casts;
    const spelling =
      isElement && container === "object"
        ? draft.tryChoose("indexBy", (one) => suitsKey(draft, key, one))
        : undefined;
    // A computed key in a literal defines `__proto__` as any other, which is what the rewrite does too.
    if (
      !pipeline.copies ||
      pipeline.file.textOf(pipeline.loop.body).includes("Object.assign") ||
      spelling?.inheritedKeys
    )
      judgeKey(draft, keyed, undefined, "__proto__");
    if (spelling) {
      const stream = writer.stream({ each: [key], chosen: [value] });
      if (!stream.isElement(value)) decline("the key and the element cannot be told apart");
      const table = draft.apply(spelling, stream.into(spelling), stream.callback(key));
      return { rule, computes: computes(), change: deliverTable(draft, pipeline, keyed, table) };
    }

    if (container === "object") draft.requireEdition(2019);
    const { list, native } = entriesOf(pipeline, writer, array(key, value));
    const table =
      container === "map"
        ? construct("Map", list)
        : method(variable("Object"), "fromEntries", list);
    return {
      rule,
      computes: computes(),
      native: container === "map" ? "new Map" : "Object.fromEntries",
      change: deliverTable(draft, pipeline, keyed, table),
      // Pairs that take a block or a list of their own to build are no clearer than the assignment.
      readsWell:
        native === "flatMap" ||
        pipeline.file
          .textOf(pipeline.loop.body)
          .split("\n")
          .filter((line) => /\w/.test(line)).length > PLAIN_LINES,
    };
  },
};

function entriesOf(
  pipeline: Pipeline,
  writer: Writer,
  entry: Term,
): { list: Term; native?: string } {
  const [input, ...others] = pipeline.source.inputs;
  const isPair =
    others.length === 0 &&
    isPairPattern(input!.target) &&
    same(entry, array(member(input!.term, 0), member(input!.term, 1)));
  if (isPair) return { list: writer.stream({ each: [], chosen: [input!.term] }).iterable() };
  if (hasOnlyFilters(pipeline) && !pipeline.file.isTypeScript)
    return writeGuardedMap(pipeline, writer, entry);
  const stream = writer.stream({ each: [entry], passesIndex: true });
  return { list: stream.isRebuiltBy(entry) ? stream.iterable() : stream.map(entry).array() };
}
