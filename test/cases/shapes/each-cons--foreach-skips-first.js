// expect: each-cons
// why: a forEach returns at index zero and looks back otherwise
export function subject(history) {
  const transitions = [];
  history.forEach((entry, index) => {
    if (index === 0) return;
    const before = history[index - 1];
    if (before.state !== entry.state) transitions.push(`${before.state} to ${entry.state}`);
  });
  return transitions;
}
export const ordinary = () => [
  [[{ state: "new" }, { state: "open" }, { state: "open" }, { state: "done" }]],
];
export const edge = () => [
  [[]],
  [[{ state: "new" }]],
];
