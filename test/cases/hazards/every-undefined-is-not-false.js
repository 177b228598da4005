// expect: any
// why: only an explicit false vetoes
export function subject(hooks) {
  for (const hook of hooks) {
    if (hook.verdict === false) return false;
  }
  return true;
}

export const ordinary = () => [[[{ verdict: 0 }, { verdict: true }]], [[{ verdict: false }]]];

export const edge = () => [[[]], [[{}]]];
