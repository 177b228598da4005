// expect: max
// why: an inner loop seeded with the heading's length runs once for each column
export function subject(columns, rows) {
  return columns.map((column) => {
    let width = column.length;
    for (const row of rows) {
      width = Math.max(width, String(row[column]).length);
    }
    return width + 2;
  });
}

export const ordinary = () => [[["id", "name"], [{ id: 1, name: "Bartholomew" }, { id: 2000, name: "Al" }]]];

export const edge = () => [[["id"], []]];
