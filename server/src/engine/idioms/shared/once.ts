import type { Pipeline } from "../../loops/pipeline.ts";

/** Several rules ask the same question of one pipeline, one after another. */
export function oncePerPipeline<T>(ask: (pipeline: Pipeline) => T): (pipeline: Pipeline) => T {
  return (pipeline) => {
    if (!pipeline.answers.has(ask)) pipeline.answers.set(ask, ask(pipeline));
    return pipeline.answers.get(ask) as T;
  };
}
