// expect: tally
// why: a reduce initialises with ??= and then adds one
export function subject(reactions: { emoji: string }[]) {
  return reactions.reduce<Record<string, number>>((counts, { emoji }) => {
    counts[emoji] ??= 0;
    counts[emoji] += 1;
    return counts;
  }, {});
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [[{ emoji: "up" }, { emoji: "eyes" }, { emoji: "up" }]],
];
export const edge = (): Parameters<typeof subject>[] => [
  [[]],
  [[{ emoji: "toString" }]],
];
