import assert from "node:assert/strict";
import { helperSource } from "../../../server/src/engine/libraries/helpers.ts";
import type { Spelling } from "../../../server/src/engine/libraries/spelling.ts";
import { term, type Term } from "../../../server/src/engine/terms/term.ts";
import { load, requireLibrary, type Subject } from "./run.ts";

export function loadHelper(name: string, filename = "helper.js"): Subject {
  const source = helperSource(name, filename.endsWith(".ts"));
  return load(`${source}\nexport { ${name} as subject };`, filename).subject;
}

/** The real function behind a spelling, taking the inline helper's arguments. */
export function functionFor(
  { name, from, arrange }: Spelling,
  exportsOf: typeof requireLibrary = requireLibrary,
): Subject {
  const real = from ? exportsOf(from)[name] : loadHelper(name);
  assert.ok(real, `${from} does not export ${name}`);
  if (!arrange) return real;
  return (...args) => {
    const terms = args.map((value) => term("literal", "argument", [], { value }));
    return real(...arrange(terms).map((argument) => evaluate(argument, new Map())));
  };
}

function evaluate({ op, name, args, value }: Term, parameters: Map<string, unknown>): unknown {
  switch (op) {
    case "literal":
      return value;
    case "parameter":
      return parameters.get(name);
    case "array":
      return args.map((element) => evaluate(element, parameters));
    case "lambda":
      return (...values: unknown[]) =>
        evaluate(
          args.at(-1)!,
          new Map(args.slice(0, -1).map(({ name }, at) => [name, values[at]])),
        );
    default:
      return assert.fail(`cannot evaluate a ${op} term`);
  }
}
