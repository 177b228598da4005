// expect: some
// why: a flag is accumulated with ||=
export function subject(meetings: { start: number; end: number }[], at: number): string {
  let busy = false;
  for (const { start, end } of meetings) busy ||= start <= at && at < end;
  return busy ? "busy" : "free";
}

export const ordinary = () => [[[{ start: 1, end: 3 }, { start: 5, end: 8 }], 6], [[{ start: 1, end: 3 }], 4]];

export const edge = () => [[[], 1]];
