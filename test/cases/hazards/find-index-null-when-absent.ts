// expect: any
// why: absence is null, and 0 is a real answer
export function subject(slots: { free: boolean }[]): number | null {
  let position: number | null = null;
  for (let i = 0; i < slots.length; i++) {
    if (slots[i].free) {
      position = i;
      break;
    }
  }
  return position;
}

export const ordinary = () => [[[{ free: true }]], [[{ free: false }]], [[{ free: false }, { free: true }]]];

export const edge = () => [[[]]];
