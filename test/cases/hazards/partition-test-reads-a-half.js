// expect: any
// why: the test depends on how full one half is
export function subject(guests) {
  const seated = [];
  const waiting = [];
  for (const guest of guests) {
    if (seated.length < 2) seated.push(guest);
    else waiting.push(guest);
  }
  return { seated, waiting };
}

export const ordinary = () => [
  [["pear", "fig", "apple", "plum", "kiwi"]],
];

export const edge = () => [
  [[]],
];
