// expect: partition
// why: the negative case is first and the test is a temporary
export function subject(files, limit) {
  const accepted = [], rejected = [];
  for (let i = 0; i < files.length; i++) {
    const fits = files[i].size <= limit;
    if (!fits) {
      rejected.push(files[i]);
    } else {
      accepted.push(files[i]);
    }
  }
  return { accepted, rejected };
}

export const ordinary = () => [[[{ size: 1 }, { size: 9 }, { size: 3 }], 5]];

export const edge = () => [[[], 1], [[{}], 1]];
