import { decline } from "../../decline.ts";
import type { Chain } from "../../idioms/plan.ts";
import { unwrap } from "../../syntax/ast.ts";
import { resultOf } from "../../terms/read.ts";
import { idiomaticSource } from "../chain/sources.ts";
import { Trial, type Layout } from "../trial.ts";

/** No ending: only the source changes. The body stays, with its `await`, `break` and `return`. */
export function keptBody(trial: Trial, { source }: Chain): Layout {
  const loop = trial.subject.loop!;
  const { callback, form } = loop;
  const value = idiomaticSource(trial, source);
  if (loop.conditions.some((condition) => !source.meanings.has(condition)))
    decline("the loop has a further condition");
  if (form === "filter" || (form === "findIndex" && source.inputs[0]!.target !== loop.element))
    decline("the result would change shape");
  if (source.backwards) decline("the loop runs backwards");
  if (form === "reduce" && !loop.seed) decline("the first element is the seed");
  const result = form === "map" && loop.counter && resultOf(callback!);
  const onlyCollects = result && source.inputs[0]!.reads.includes(unwrap(result));
  return {
    replacement: onlyCollects
      ? { kind: "expression", node: loop.node, value }
      : { kind: "source", loop, source, value },
    // `xs.map((x, i) => x + ys[i])`
    readsWell: !!callback && form !== "forEach" && source.shape.kind === "zip",
  };
}
