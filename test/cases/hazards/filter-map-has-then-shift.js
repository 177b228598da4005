// expect: any
// why: the tested value is taken from a queue, so it must be computed once
export function subject(guests, keys) {
  const handed = [];
  for (const guest of guests) {
    const key = keys.shift();
    if (key !== "lost") handed.push(`${guest}:${key}`);
  }
  return handed;
}

export const ordinary = () => [[["a", "b", "c"], ["k1", "lost", "k3"]]];

export const edge = () => [[[], []]];
