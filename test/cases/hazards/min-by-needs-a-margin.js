// expect: not min-by
// why: a challenger has to win by a margin
export function subject(servers) {
  let chosen = servers[0];
  for (const server of servers) {
    if (server.n < chosen.n - 3) chosen = server;
  }
  return chosen;
}

export const ordinary = () => [
  [[{ id: "a", n: 5 }, { id: "b", n: 2 }, { id: "c", n: 9 }, { id: "d", n: 4 }]],
];

export const edge = () => [
  [[]],
];
