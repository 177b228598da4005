// expect: max
// why: undefined means nothing seen, and unread threads are the only candidates
export function subject(threads: { unread: boolean; at: number }[]): number | undefined {
  let newest: number | undefined;
  for (const thread of threads) {
    if (!thread.unread) continue;
    if (newest === undefined || thread.at > newest) newest = thread.at;
  }
  return newest;
}

export const ordinary = () => [[[{ unread: true, at: 3 }, { unread: false, at: 9 }, { unread: true, at: 5 }]]];

export const edge = () => [[[]], [[{ unread: true, at: NaN }, { unread: true, at: 5 }]]];
