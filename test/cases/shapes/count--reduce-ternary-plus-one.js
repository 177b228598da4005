// expect: count
// why: a reduce returns either the count plus one or the count
export function subject(state) {
  const remaining = state.todos.reduce((n, todo) => (todo.completed ? n : n + 1), 0);
  return remaining === 1 ? "1 item left" : `${remaining} items left`;
}
export const ordinary = () => [
  [{ todos: [{ completed: true }, { completed: false }, { completed: false }] }],
];
export const edge = () => [
  [{ todos: [] }],
  [{ todos: [{}] }],
];
