// expect: take-while
// why: a flag makes forEach ignore everything from the first failure
export function subject(lessons) {
  const unlocked = [];
  let stopped = false;
  lessons.forEach((lesson) => {
    if (stopped) return;
    if (!lesson.passed) {
      stopped = true;
      return;
    }
    unlocked.push(lesson);
  });
  return unlocked;
}

export const ordinary = () => [[[{ n: 1, passed: true }, { n: 2, passed: false }, { n: 3, passed: true }]]];

export const edge = () => [[[]]];
