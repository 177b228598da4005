// expect: any
// why: the result is a mapped type that fromEntries cannot produce
function pick<T, K extends keyof T>(source: T, keys: K[]): Pick<T, K> {
  const picked = {} as Pick<T, K>;
  for (const key of keys) picked[key] = source[key];
  return picked;
}
export const subject = (user: { id: number; name: string; hash: string }) => pick(user, ["id", "name"]);

export const ordinary = () => [[{ id: 1, name: "a", hash: "x" }]];

export const edge = () => [];
