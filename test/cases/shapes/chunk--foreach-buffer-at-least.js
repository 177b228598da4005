// expect: chunk
// why: forEach fills a buffer flushed on >=, and the tail is tested by truthiness
const KEYS_PER_ROW = 3;
export function subject(buttons) {
  const keyboard = [];
  let line = [];
  buttons.forEach((button) => {
    line.push({ text: button.label });
    if (line.length >= KEYS_PER_ROW) {
      keyboard.push(line);
      line = [];
    }
  });
  if (line.length) keyboard.push(line);
  return keyboard;
}

export const ordinary = () => [[[{ label: "a" }, { label: "b" }, { label: "c" }, { label: "d" }]], [[{ label: "a" }]]];

export const edge = () => [[[]]];
