// expect: any
// why: the source is only an Iterable, with no filter or length
export function subject(codes: Iterable<number>): number {
  let failures = 0;
  for (const code of codes) if (code >= 400) failures += 1;
  return failures;
}

export const ordinary = () => [[new Set([200, 404, 500])], [[200, 404].values()]];

export const edge = () => [[[]]];
