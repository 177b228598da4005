// expect: min
// why: null stands for no value yet, over the values of an object
export function subject(timers) {
  let wakeAt = null;
  for (const timer of Object.values(timers)) {
    if (wakeAt === null || timer.due < wakeAt) {
      wakeAt = timer.due;
    }
  }
  return wakeAt;
}
export const ordinary = () => [
  [{ a: { due: 40 }, b: { due: 0 }, c: { due: 9 } }],
];
export const edge = () => [
  [{}],
  [{ a: {}, b: { due: 1 } }],
  [{ a: { due: 1 }, b: { due: null } }],
];
