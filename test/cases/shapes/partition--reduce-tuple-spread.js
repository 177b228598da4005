// expect: partition
// why: a reduce copies one half of a destructured pair at each step
export function subject(chats) {
  const [pinned, others] = chats.reduce(
    ([yes, no], chat) => (chat.pinned ? [[...yes, chat], no] : [yes, [...no, chat]]),
    [[], []],
  );
  return [...pinned, ...others];
}
export const ordinary = () => [
  [[{ id: 1, pinned: false }, { id: 2, pinned: true }, { id: 3, pinned: false }]],
];
export const edge = () => [
  [[]],
  [[{ id: 1 }]],
];
