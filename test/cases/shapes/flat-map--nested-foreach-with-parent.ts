// expect: flat-map
// why: two forEach calls push a record that mentions both levels
export function subject(files: { path: string; problems: { line: number }[] }[]) {
  const rows: { path: string; line: number }[] = [];
  files.forEach((file) => {
    file.problems.forEach((problem) => {
      rows.push({ path: file.path, line: problem.line });
    });
  });
  return rows;
}

export const ordinary = () => [[[{ path: "a", problems: [{ line: 1 }, { line: 4 }] }, { path: "b", problems: [{ line: 2 }] }]]];

export const edge = () => [[[]], [[{ path: "a", problems: [] }]]];
