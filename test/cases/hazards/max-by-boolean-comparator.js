// expect: any
// why: the comparator never returns a negative number, so nothing moves
export function subject(posts) {
  return [...posts].sort((a, b) => a.likes < b.likes)[0];
}

export const ordinary = () => [[[{ likes: 1 }, { likes: 9 }, { likes: 4 }]]];

export const edge = () => [[[]]];
