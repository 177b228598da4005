// expect: missing-accumulator
// why: only one branch hands the table on
export function subject(pairs) {
  return pairs.reduce((query, [key, value]) => {
    if (value !== "") {
      query[key] = value;
      return query;
    } else {
      delete query[key];
    }
  }, {});
}

export const ordinary = () => [[[["a", "1"], ["b", "2"]]]];

export const edge = () => [];
