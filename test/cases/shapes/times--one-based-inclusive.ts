// expect: times
// why: the counter runs from one to an inclusive limit
export function subject(pageCount: number, current: number) {
  const buttons: { page: number; active: boolean }[] = [];
  for (let page = 1; page <= pageCount; page++) {
    buttons.push({ page, active: page === current });
  }
  return buttons;
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [4, 2],
  [1, 1],
];
export const edge = (): Parameters<typeof subject>[] => [
  [0, 1],
  [-1, 1],
  [2.5, 1],
];
