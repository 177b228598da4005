// expect: zip
// why: each waiter of a field is called with its own result
export function subject(keys, results) {
  const log = [];
  const batch = { waiters: keys.map((key) => ({ resolve: (value) => log.push([key, value]) })) };
  for (let i = 0; i < batch.waiters.length; i++) {
    batch.waiters[i].resolve(results[i]);
  }
  return log;
}

export const ordinary = () => [[["a", "b"], [1, 2]]];

export const edge = () => [[[], []], [["a", "b"], [1]], [["a"], [1, 2]]];
