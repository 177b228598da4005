// expect: count
// why: counts the members of one Set that another has
export function subject(mine: Set<string>, theirs: Set<string>): number {
  let shared = 0;
  for (const tag of mine) if (theirs.has(tag)) ++shared;
  return shared / (mine.size + theirs.size - shared);
}

export const ordinary = () => [[new Set(["a", "b"]), new Set(["b", "c"])]];

export const edge = () => [[new Set(), new Set()]];
