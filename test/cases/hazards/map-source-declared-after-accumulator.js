// expect: any
// why: the source does not exist yet where the accumulator is declared, and a finally reads it
export function subject(line, log) {
  const out = [];
  const parts = line.split(";");
  try {
    for (const part of parts) out.push(JSON.parse(part));
  } catch {
    log.push("bad");
  } finally {
    log.push(out.length);
  }
  return out;
}

export const ordinary = () => [
  ["1;2;x;4", []],
  ["1", []],
];

export const edge = () => [
  ["", []],
];
