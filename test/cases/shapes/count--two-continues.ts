// expect: count
// why: two guards precede the increment
export function subject(messages: { from: string; at: number }[], me: string, lastRead: number): number {
  let unread = 0;
  for (const message of messages) {
    if (message.from === me) continue;
    if (message.at <= lastRead) continue;
    unread++;
  }
  return unread;
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [[{ from: "me", at: 9 }, { from: "you", at: 2 }, { from: "you", at: 8 }], "me", 5],
];
export const edge = (): Parameters<typeof subject>[] => [
  [[], "me", 0],
  [[{ from: "you", at: NaN }], "me", 0],
];
