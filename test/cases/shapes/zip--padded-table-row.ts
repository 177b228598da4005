// expect: zip
// why: forEach appends each cell padded to its width
export function subject(cells: readonly string[], widths: readonly number[]): string {
  let line = "|";
  cells.forEach((cell, column) => {
    line += ` ${cell.padEnd(widths[column])} |`;
  });
  return line;
}

export const ordinary = () => [[["a", "bb"], [3, 5]]];

export const edge = () => [[[], []], [["a", "b"], [3]]];
