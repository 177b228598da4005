// expect: any
// why: a type guard on a class narrows one half, and a second test sends some of its members to the other
class Timeout extends Error { retryable = true; }
export function subject(kinds: string[]) {
  const errors: Error[] = kinds.map((kind) => (kind.startsWith("t") ? new Timeout(kind) : new Error(kind)));
  const retry: Timeout[] = [];
  const fatal: Error[] = [];
  for (const error of errors) {
    if (error instanceof Timeout && error.message.length < 3) retry.push(error);
    else fatal.push(error);
  }
  return [retry.map((error) => error.retryable), fatal.map((error) => error.message)];
}

export const ordinary = () => [[["t1", "x", "tlong"]]];

export const edge = () => [[[]]];
