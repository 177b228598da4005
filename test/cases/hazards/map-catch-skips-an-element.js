// expect: any
// why: a failing element is skipped by the catch
export function subject(lines) {
  const events = [];
  for (const line of lines) {
    try {
      events.push(JSON.parse(line));
    } catch {
      // half-written line
    }
  }
  return events;
}

export const ordinary = () => [[["1", "{", "[2]"]]];

export const edge = () => [[[]]];
