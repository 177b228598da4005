// expect: chunk
// why: the number of pages is computed first and the counter counts pages
export function subject(labels, perSheet) {
  var sheetCount = Math.ceil(labels.length / perSheet);
  var sheets = [];
  for (var s = 0; s < sheetCount; s++) {
    sheets.push({ number: s + 1, labels: labels.slice(s * perSheet, (s + 1) * perSheet) });
  }
  return sheets;
}
export const ordinary = () => [
  [["a", "b", "c", "d", "e"], 2],
];
export const edge = () => [
  [[], 2],
  [["a"], -1],
  [["a", "b", "c"], 1.5],
];
