// expect: uniq
// why: filter tests and adds to a Set in one expression
export function subject(links: { href: string; text: string }[]) {
  const visited = new Set<string>();
  return links.filter(({ href }) => !visited.has(href) && visited.add(href));
}

export const ordinary = () => [[[{ href: "a", text: "1" }, { href: "b", text: "2" }, { href: "a", text: "3" }]]];

export const edge = () => [[[]]];
