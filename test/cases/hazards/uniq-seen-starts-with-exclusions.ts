// expect: any
// why: the Set starts with values that must not appear
export function subject(mentions: string[], author: string): string[] {
  const seen = new Set([author]);
  const notify: string[] = [];
  for (const name of mentions) {
    if (seen.has(name)) continue;
    seen.add(name);
    notify.push(name);
  }
  return notify;
}

export const ordinary = () => [[["a", "me", "b", "a"], "me"]];

export const edge = () => [[[], "me"]];
