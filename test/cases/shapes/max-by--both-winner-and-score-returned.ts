// expect: max-by
// why: the label and its probability are both part of the result
export function subject(predictions: { label: string; probability: number }[]) {
  let label = "unknown";
  let confidence = 0;
  for (const prediction of predictions) {
    if (prediction.probability > confidence) {
      confidence = prediction.probability;
      label = prediction.label;
    }
  }
  return { label, confidence };
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [[{ label: "cat", probability: 0.2 }, { label: "fox", probability: 0.7 }, { label: "dog", probability: 0.1 }]],
];
export const edge = (): Parameters<typeof subject>[] => [
  [[]],
  [[{ label: "a", probability: 0 }]],
  [[{ label: "a", probability: 0.5 }, { label: "b", probability: 0.5 }]],
];
