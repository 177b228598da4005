// expect: any
// why: the counter starts at the list's length and fills it up
export function subject(names) {
  const seats = [...names];
  for (let i = seats.length; i < 4; i++) seats.push(`bot ${i}`);
  return seats;
}

export const ordinary = () => [[["a"]], [["a", "b", "c", "d", "e"]]];

export const edge = () => [[[]]];
