// expect: find-index
// why: reduce from -1 returns early once an index is known
export function subject(columns: { key: string }[], key: string): number {
  return columns.reduce((found, column, index) => {
    if (found !== -1) return found;
    return column.key === key ? index : -1;
  }, -1);
}

export const ordinary = () => [[[{ key: "a" }, { key: "b" }], "b"], [[{ key: "a" }], "z"]];

export const edge = () => [[[], "a"], [[{ key: "a" }, { key: "a" }], "a"]];
