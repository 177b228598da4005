// expect: any
// why: the backward loop never looks at index 0
export function subject(crumbs) {
  for (let i = crumbs.length - 1; i > 0; i--) {
    if (crumbs[i].link) return i;
  }
  return -1;
}

export const ordinary = () => [[[{ link: true }, { link: false }]], [[{ link: false }, { link: true }]]];

export const edge = () => [[[]]];
