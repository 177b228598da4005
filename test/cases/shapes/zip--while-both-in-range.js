// expect: zip
// why: a while loop tests both lengths and interleaves the partners
export function subject(prompts, replies) {
  const history = [];
  let turn = 0;
  while (turn < prompts.length && turn < replies.length) {
    history.push({ role: "user", text: prompts[turn] });
    history.push({ role: "bot", text: replies[turn] });
    turn++;
  }
  return history;
}
export const ordinary = () => [
  [["hi", "why"], ["hello", "because"]],
];
export const edge = () => [
  [[], []],
  [["a", "b"], ["x"]],
  [["a"], ["x", "y"]],
];
