// expect: any
// why: the catch sees the holder from before the bad element
export function subject(texts) {
  let best = null;
  let low = Infinity;
  try {
    for (const text of texts) {
      const cost = JSON.parse(text).cost;
      if (cost < low) {
        low = cost;
        best = text;
      }
    }
  } catch {
    return { best, partial: true };
  }
  return { best, partial: false };
}

export const ordinary = () => [
  [['{"cost":3}', "oops", '{"cost":1}']],
  [['{"cost":3}']],
];

export const edge = () => [
  [[]],
];
