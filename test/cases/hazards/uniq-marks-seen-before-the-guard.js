// expect: any
// why: a rejected element still uses up its key
export function subject(events) {
  const seen = new Set();
  const live = [];
  for (const event of events) {
    if (seen.has(event.id)) continue;
    seen.add(event.id);
    if (!event.deleted) live.push(event);
  }
  return live;
}

export const ordinary = () => [[[{ id: 1, deleted: true }, { id: 1, deleted: false }, { id: 2, deleted: false }]]];

export const edge = () => [[[]]];
