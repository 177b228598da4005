// expect: any
// why: the keys are arrays, which compare as joined text
export function subject(marks) {
  return marks.reduce((first, mark) => ([mark.line, mark.column] < [first.line, first.column] ? mark : first));
}

export const ordinary = () => [[[{ line: 9, column: 1 }, { line: 10, column: 4 }]]];

export const edge = () => [[[]]];
