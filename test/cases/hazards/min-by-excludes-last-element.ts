// expect: any
// why: the bound leaves out the newest element
export function subject(tabs: { used: number }[]) {
  let victim = tabs[0];
  for (let i = 1; i < tabs.length - 1; i++) {
    if (tabs[i].used < victim.used) victim = tabs[i];
  }
  return victim;
}

export const ordinary = () => [[[{ used: 5 }, { used: 3 }, { used: 1 }]], [[{ used: 5 }]]];

export const edge = () => [[[]]];
