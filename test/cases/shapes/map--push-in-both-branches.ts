// expect: map
// why: each branch of an if/else pushes exactly once
interface Todo { id: number; done: boolean }
export function subject(todos: Todo[], id: number): Todo[] {
  const next: Todo[] = [];
  for (const todo of todos) {
    if (todo.id === id) {
      next.push({ ...todo, done: !todo.done });
    } else {
      // keep the reference so that memoised rows do not render again
      next.push(todo);
    }
  }
  return next;
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [[{ id: 1, done: false }, { id: 2, done: false }], 2],
];
export const edge = (): Parameters<typeof subject>[] => [
  [[], 1],
];
