// expect: any
// why: every buffer starts with a heading that counts towards its size
export function subject(rows) {
  const sheets = [];
  let sheet = ["head"];
  for (const row of rows) {
    sheet.push(row);
    if (sheet.length === 3) {
      sheets.push(sheet);
      sheet = ["head"];
    }
  }
  if (sheet.length > 0) sheets.push(sheet);
  return sheets;
}

export const ordinary = () => [[["a", "b", "c"]]];

export const edge = () => [[[]]];
