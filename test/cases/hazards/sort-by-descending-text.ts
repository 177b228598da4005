// expect: any
// why: a descending string key cannot be negated
export function subject(logs: { day: string }[]) {
  return logs.slice().sort((a, b) => (a.day < b.day ? 1 : a.day > b.day ? -1 : 0));
}

export const ordinary = () => [[[{ day: "2020-01-02" }, { day: "2023-01-01" }, { day: "2021-05-05" }]]];

export const edge = () => [[[]]];
