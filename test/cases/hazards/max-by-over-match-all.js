// expect: any
// why: matchAll gives an iterator with no length and no filter
export function subject(text) {
  let longest = null;
  for (const match of text.matchAll(/\w+/g)) {
    if (match[0] === "the") continue;
    if (longest === null || match[0].length > longest[0].length) longest = match;
  }
  return longest?.[0];
}

export const ordinary = () => [
  ["the quick brownish fox"],
];

export const edge = () => [
  [""],
];
