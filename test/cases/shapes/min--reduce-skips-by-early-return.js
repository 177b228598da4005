// expect: min
// why: a reduce returns its accumulator for entries that set no limit
export function subject(responses) {
  return responses.reduce((ttl, response) => {
    if (typeof response.maxAge !== "number") return ttl;
    return Math.min(ttl, response.maxAge);
  }, 3600);
}
export const ordinary = () => [
  [[{ maxAge: 600 }, { maxAge: "none" }, { maxAge: 60 }]],
  [[{ maxAge: 9000 }]],
];
export const edge = () => [
  [[]],
  [[{}]],
  [[{ maxAge: NaN }]],
];
