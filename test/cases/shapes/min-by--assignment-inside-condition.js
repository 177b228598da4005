// expect: min-by
// why: the key is assigned to a hoisted variable inside the comparison
export function subject(nodes, x) {
  var hit = null, best = Infinity, d;
  for (var i = 0; i < nodes.length; i++) {
    if ((d = Math.abs(nodes[i].x - x)) < best) {
      best = d;
      hit = nodes[i];
    }
  }
  return hit;
}

export const ordinary = () => [[[{ x: 1 }, { x: 8 }, { x: 20 }], 9]];

export const edge = () => [[[], 1], [[{ x: 1 }, { x: 3 }], 2]];
