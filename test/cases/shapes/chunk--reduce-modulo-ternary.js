// expect: chunk
// why: reduce opens a row or extends the last with a ternary statement
export function subject(fields) {
  return fields.reduce((rows, field, index) => {
    index % 2 === 0 ? rows.push([field]) : rows[rows.length - 1].push(field);
    return rows;
  }, []);
}

export const ordinary = () => [[["a", "b", "c"]], [["a", "b"]]];

export const edge = () => [[[]]];
