// expect: take-while | map
// why: a while loop takes the leading quoted lines and strips each
export function subject(lines) {
  const quote = [];
  let i = 0;
  while (i < lines.length && lines[i].startsWith("> ")) {
    quote.push(lines[i].slice(2));
    i++;
  }
  return quote.join("\n");
}
export const ordinary = () => [
  [["> a", "> b", "c", "> d"]],
];
export const edge = () => [
  [[]],
  [["c"]],
];
