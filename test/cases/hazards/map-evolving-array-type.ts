// expect: any
// why: the untyped list evolves to hold a second kind after the loop
export function subject(ids: number[]) {
  const params = [];
  for (const id of ids) params.push(id * 2);
  params.push("end");
  return params;
}

export const ordinary = () => [[[1, 2]]];

export const edge = () => [[[]]];
