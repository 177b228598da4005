// expect: chunk
// why: a slice is filtered at once and skipped when nothing is left
export async function subject(emails: string[]): Promise<number[]> {
  const sent: number[] = [];
  for (let i = 0; i < emails.length; i += 2) {
    const valid = emails.slice(i, i + 2).filter((email) => email.includes("@"));
    if (valid.length === 0) continue;
    sent.push(await Promise.resolve(valid.length));
  }
  return sent;
}

export const ordinary = () => [[["a@x", "b", "c", "d", "e@x", "f@x"]]];

export const edge = () => [[[]]];
