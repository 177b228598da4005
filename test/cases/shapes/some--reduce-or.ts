// expect: some
// why: a reduce ors a comparison into its accumulator
export function subject(queries: { status: string }[]): boolean {
  return queries.reduce((busy, query) => busy || query.status === "loading", false);
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [[{ status: "idle" }, { status: "loading" }]],
  [[{ status: "idle" }]],
];
export const edge = (): Parameters<typeof subject>[] => [
  [[]],
];
