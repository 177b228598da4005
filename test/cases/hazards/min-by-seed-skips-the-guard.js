// expect: any
// why: the first element holds the title even if the guard would reject it
export function subject(rooms) {
  let best = rooms[0];
  for (const room of rooms) {
    if (room.free && room.size < best.size) best = room;
  }
  return best;
}

export const ordinary = () => [
  [[{ free: false, size: 1 }, { free: true, size: 4 }]],
  [[{ free: true, size: 5 }, { free: true, size: 4 }]],
];

export const edge = () => [
  [[]],
];
