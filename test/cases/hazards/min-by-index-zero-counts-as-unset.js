// expect: any
// why: the index is tested by truthiness, so index 0 is always replaced
export function subject(lanes) {
  let pick;
  for (let i = 0; i < lanes.length; i++) {
    if (!pick || lanes[i].cars < lanes[pick].cars) pick = i;
  }
  return pick;
}

export const ordinary = () => [[[{ cars: 1 }, { cars: 5 }, { cars: 3 }]]];

export const edge = () => [[[]]];
