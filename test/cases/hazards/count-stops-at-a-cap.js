// expect: any
// why: counting ends at a cap
export function subject(mails) {
  let unread = 0;
  for (const mail of mails) {
    if (!mail.read && ++unread === 2) break;
  }
  return unread;
}

export const ordinary = () => [[[{ read: false }, { read: false }, { read: false }]]];

export const edge = () => [[[]]];
