// expect: any
// why: the bound is a quotient, so a partial page counts
export function subject(total: number): string[] {
  const links: string[] = [];
  for (let page = 0; page < total / 10; page++) links.push(`?page=${page}`);
  return links;
}

export const ordinary = () => [[25], [30]];

export const edge = () => [[0]];
