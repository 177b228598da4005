// expect: any
// why: n++ returns the old value, so the count stays 0
export function subject(tests) {
  return tests.reduce((n, test) => (test.failed ? n++ : n), 0);
}

export const ordinary = () => [[[{ failed: true }, { failed: false }, { failed: true }]]];

export const edge = () => [[[]]];
