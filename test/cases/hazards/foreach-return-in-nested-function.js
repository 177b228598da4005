// expect: not foreach-return
// why: the value is returned from an inner function
export function subject(rows) {
  const readers = [];
  rows.forEach((row) => {
    readers.push(function () {
      if (row.n > 3) return true;
      return false;
    });
  });
  return readers.map((read) => read());
}

export const ordinary = () => [
  [[{ id: "a", n: 5 }, { id: "b", n: 2 }, { id: "c", n: 9 }, { id: "d", n: 4 }]],
];

export const edge = () => [
  [[]],
];
