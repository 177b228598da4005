// expect: any
// why: the source is a union of string and array, and pieces keep its kind
export function subject(data: string | number[]): (string | number[])[] {
  const frames: (string | number[])[] = [];
  for (let i = 0; i < data.length; i += 2) frames.push(data.slice(i, i + 2));
  return frames;
}

export const ordinary = () => [["abcde"], [[1, 2, 3]]];

export const edge = () => [[""]];
