import { decline } from "../decline.ts";
import { fromChosen } from "../rewrite/chosen.ts";
import { capitalise } from "../rewrite/names.ts";
import { isNullish } from "../terms/match.ts";
import {
  binary,
  INDEX,
  mentions,
  method,
  readsInput,
  same,
  someTerm,
  UNDEFINED,
} from "../terms/term.ts";
import type { Idiom, Rule } from "./idiom.ts";
import { describeList, describeTests } from "./shared/describe.ts";
import {
  deliverEarlyReturn,
  deliverSearch,
  openSearch,
  searchMethod,
  searchOf,
  testCallback,
} from "./shared/search.ts";

const rule: Rule = {
  id: "find",
  level: "hint",
  summary: "Finds the first element that passes a test, also with a reduce that imitates `break`.",
  ruby: "find",
  example: {
    before: `
const large = orders.reduce((found, order) => {
  if (found) return found;
  return order.total > limit ? order : null;
}, null);`,
    after: `
const large = orders.find((order) => order.total > limit) ?? null;`,
  },
};

export const find: Idiom = {
  rules: [rule],

  ending(pipeline, writer) {
    const search = searchOf(pipeline);
    const values = search?.outcomes.map(({ value }) => value) ?? [];
    if (!search || !values.some(readsInput)) return undefined;
    if (values.some((value) => mentions(value, INDEX)))
      decline("the result needs the index as well");
    const { draft } = writer;
    const { source, stages, latch } = pipeline;
    const stream = openSearch(pipeline, writer, values);
    const native = searchMethod(draft, pipeline, "");
    const found = method(stream.array(), native, testCallback(pipeline, stream));
    stream.learn(stages, values);

    // A search for something of the wrong type may well be a search for null or undefined.
    const seeksMissing = stages.some(({ test }) =>
      someTerm(
        test,
        (part) =>
          ((part.op === "unary" && /^(typeof|!)$/.test(part.name)) || part.args.some(isNullish)) &&
          part.args.some((arg) => stream.isElement(arg)),
      ),
    );
    const isExact = search.outcomes.every(
      ({ value, otherwise }) => stream.isElement(value) && same(otherwise, UNDEFINED),
    );
    if (seeksMissing && !isExact && !stream.provesElement("present"))
      decline("the element found may be null or undefined");

    const isTuple = source.inputs.length > 1 || source.inputs[0]!.target?.type === "ArrayPattern";
    if (
      isTuple &&
      source.shape.kind !== "entries" &&
      !values.every((value) => stream.pathTo(value))
    )
      decline("the result reads better with the names of a loop");

    const stop = latch?.stopsOn;
    if (stop && !stream.proves(stop.value, stop.needsTruthy ? "truthy" : "present")) {
      if (stop.needsTruthy) decline("the search goes on past a value that is falsy");
      draft.caveat(
        "missing-key",
        `the search now stops even if ${draft.brief(stop.value)} is null or undefined`,
      );
    }
    const element = stream.elementName;
    const names = ["found", "match", `found${capitalise(element)}`];
    const proposal = {
      rule,
      native,
      computes: `finds the first ${element} in ${describeList(draft, source)} where ${describeTests(draft, stages)}`,
    };
    if (!search.returns || search.outcomes[0]!.otherwise) {
      return {
        ...proposal,
        change: deliverSearch(
          draft,
          pipeline,
          search,
          fromChosen(draft, stream, found, search.outcomes, names),
        ),
      };
    }
    const holder = draft.define(names, found);
    if (!stream.provesElement("present"))
      draft.caveat("missing-key", "an element that is undefined now counts as none");
    const isHit = stream.provesElement("truthy") ? holder : binary(holder, "!==", UNDEFINED);
    return {
      ...proposal,
      change: deliverEarlyReturn(draft, pipeline, isHit, stream.from(holder, values[0]!)),
    };
  },
};
