// expect: tally
// why: a Map with numeric keys is counted through has and a non-null get
export function subject(responses: { status: number }[]): [number, number][] {
  const seen = new Map<number, number>();
  for (let i = 0; i < responses.length; i++) {
    const code = responses[i].status;
    if (seen.has(code)) seen.set(code, seen.get(code)! + 1);
    else seen.set(code, 1);
  }
  return [...seen];
}

export const ordinary = () => [[[{ status: 500 }, { status: 200 }, { status: 500 }]]];

export const edge = () => [[[]]];
