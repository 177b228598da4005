// expect: any
// why: the pushed literal needs its contextual type
interface Action { kind: "remove"; id: number }
const run = (actions: Action[]) => actions.map((action) => action.kind + action.id);
export function subject(rows: { id: number; gone: boolean }[]) {
  const actions: Action[] = [];
  for (const row of rows) {
    if (row.gone) actions.push({ kind: "remove", id: row.id });
  }
  return run(actions);
}

export const ordinary = () => [[[{ id: 1, gone: true }, { id: 2, gone: false }]]];

export const edge = () => [[[]]];
