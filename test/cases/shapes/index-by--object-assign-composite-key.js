// expect: index-by
// why: Object.assign adds one computed key at each step
export function subject(tiles) {
  return tiles.reduce((grid, tile) => Object.assign(grid, { [`${tile.x}:${tile.y}`]: tile }), {});
}

export const ordinary = () => [[[{ x: 0, y: 1 }, { x: 2, y: 1 }]]];

export const edge = () => [[[]], [[{ x: 0, y: 1, n: 1 }, { x: 0, y: 1, n: 2 }]]];
