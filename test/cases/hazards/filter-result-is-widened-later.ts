// expect: any
// why: the list is declared wider than its source and receives another kind afterwards
export function subject(pages: number[]) {
  const items: (number | "more")[] = [];
  for (const page of pages) {
    if (page < 4) items.push(page);
  }
  items.push("more");
  return items;
}

export const ordinary = () => [[[1, 2, 9]]];

export const edge = () => [[[]]];
