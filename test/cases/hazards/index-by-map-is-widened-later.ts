// expect: any
// why: the Map's value type is wider than what the loop stores
export function subject(ids: string[]) {
  const status = new Map<string, "idle" | "busy" | null>();
  for (const id of ids) status.set(id, null);
  status.set("main", "busy");
  return status;
}

export const ordinary = () => [[["a", "b"]]];

export const edge = () => [[[]]];
