// expect: uniq
// why: reduce searches its accumulator with find and concatenates otherwise
export function subject(authors) {
  return authors.reduce((kept, author) => (kept.find((other) => other.id === author.id) ? kept : kept.concat([author])), []);
}

export const ordinary = () => [[[{ id: 1, n: "a" }, { id: 2, n: "b" }, { id: 1, n: "c" }]]];

export const edge = () => [[[]], [[{ id: NaN }, { id: NaN }]]];
