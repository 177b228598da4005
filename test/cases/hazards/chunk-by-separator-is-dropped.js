// expect: any
// why: blank lines end a run and belong to none
export function subject(lines) {
  const paragraphs = [];
  let paragraph = [];
  for (const line of lines) {
    if (line === "-") {
      if (paragraph.length > 0) paragraphs.push(paragraph);
      paragraph = [];
    } else {
      paragraph.push(line);
    }
  }
  if (paragraph.length > 0) paragraphs.push(paragraph);
  return paragraphs;
}

export const ordinary = () => [[["a", "b", "-", "-", "c"]]];

export const edge = () => [[[]]];
