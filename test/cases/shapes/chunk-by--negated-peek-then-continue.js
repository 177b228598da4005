// expect: chunk-by
// why: the new-run case comes first and continues; the run's last element is compared
export function subject(lines) {
  const hunks = [];
  for (const line of lines) {
    const hunk = hunks.at(-1);
    if (!hunk || hunk.at(-1).kind !== line.kind) {
      hunks.push([line]);
      continue;
    }
    hunk.push(line);
  }
  return hunks;
}

export const ordinary = () => [[[{ n: 1, kind: "+" }, { n: 2, kind: "+" }, { n: 3, kind: "-" }]]];

export const edge = () => [[[]], [[{}, {}]]];
