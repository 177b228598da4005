// expect: any
// why: the first key is a flag in descending order and the second is numeric
export function subject(notes: { pinned: boolean; at: number }[]) {
  return [...notes].sort((a, b) => +b.pinned - +a.pinned || a.at - b.at);
}

export const ordinary = () => [[[{ pinned: false, at: 1 }, { pinned: true, at: 9 }, { pinned: true, at: 4 }]]];

export const edge = () => [[[]]];
