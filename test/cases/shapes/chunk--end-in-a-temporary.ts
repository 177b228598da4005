// expect: chunk
// why: the end offset is named before slicing, and each slice becomes a request
export function subject(queue: string, bodies: readonly string[]) {
  const requests: { queue: string; entries: string[] }[] = [];
  for (let begin = 0; begin < bodies.length; begin += 2) {
    const end = begin + 2;
    const entries = bodies.slice(begin, end);
    requests.push({ queue, entries });
  }
  return requests;
}

export const ordinary = () => [["mail", ["a", "b", "c"]], ["sms", ["a", "b"]]];

export const edge = () => [["mail", []]];
