// expect: each-cons
// why: each step between two versions is awaited and may end the function
const migrate = async (from, to) => to - from < 5;
export async function subject(versions) {
  for (let step = 1; step < versions.length; step++) {
    const from = versions[step - 1];
    const to = versions[step];
    if (!(await migrate(from, to))) return { stuckAt: from };
  }
  return { stuckAt: null };
}

export const ordinary = () => [[[1, 2, 4]], [[1, 2, 9, 10]]];

export const edge = () => [[[]], [[1]]];
