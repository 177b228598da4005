// expect: each-cons
// why: yields one edge for each stage and its successor
export function* subject(pipeline: { stages: string[] }) {
  const last = pipeline.stages.length - 1;
  for (let i = 0; i < last; i++) {
    yield { source: pipeline.stages[i], target: pipeline.stages[i + 1] };
  }
}

export const ordinary = () => [[{ stages: ["lint", "test", "ship"] }]];

export const edge = () => [[{ stages: [] }]];
