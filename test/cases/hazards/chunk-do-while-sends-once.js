// expect: any
// why: do-while sends one batch even for no records
export function subject(records) {
  const changed = records.filter((record) => record.dirty);
  const requests = [];
  let at = 0;
  do {
    requests.push(changed.slice(at, at + 2));
    at += 2;
  } while (at < changed.length);
  return requests;
}

export const ordinary = () => [[[{ dirty: true }, { dirty: true }, { dirty: true }]]];

export const edge = () => [[[]], [[{ dirty: false }]]];
