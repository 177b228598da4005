// expect: any
// why: the source is a union of two array types, from which one element type cannot be inferred
interface Photo { bytes: number; width: number }
interface Song { bytes: number; seconds: number }
export function subject(media: Photo[] | Song[]): Photo | Song | undefined {
  let largest: Photo | Song | undefined;
  for (const item of media) {
    if (!largest || item.bytes > largest.bytes) largest = item;
  }
  return largest;
}

export const ordinary = () => [[[{ bytes: 1, width: 2 }, { bytes: 7, width: 1 }]]];

export const edge = () => [[[]]];
