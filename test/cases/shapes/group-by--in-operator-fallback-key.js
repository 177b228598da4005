// expect: group-by
// why: the in operator tests for the bucket, and the key has a fallback
export function subject(commands) {
  const menu = {};
  for (const command of commands) {
    // plugins often leave the category out
    const category = command.category ?? "Other";
    if (category in menu) {
      menu[category].push(command);
    } else {
      menu[category] = [command];
    }
  }
  return Object.entries(menu);
}
export const ordinary = () => [
  [[{ id: "cut", category: "Edit" }, { id: "open", category: "File" }, { id: "copy", category: "Edit" }]],
];
export const edge = () => [
  [[]],
  [[{ id: "x" }]],
  [[{ id: "x", category: "constructor" }]],
];
