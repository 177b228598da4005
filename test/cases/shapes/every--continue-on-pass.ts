// expect: every
// why: passing elements continue and anything else returns false
export function subject(steps: { done: boolean; optional: boolean }[]): boolean {
  for (const { done, optional } of steps) {
    if (done || optional) continue;
    return false;
  }
  return true;
}

export const ordinary = () => [[[{ done: true, optional: false }, { done: false, optional: true }]], [[{ done: false, optional: false }]]];

export const edge = () => [[[]]];
