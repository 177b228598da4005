// expect: any
// why: every element that leads for a moment is marked
export function subject(laps) {
  let best;
  let speed = -Infinity;
  for (const lap of laps) {
    if (lap.speed > speed) {
      speed = lap.speed;
      best = Object.assign(lap, { record: true });
    }
  }
  return best;
}

export const ordinary = () => [[[{ speed: 2 }, { speed: 5 }, { speed: 3 }]]];

export const edge = () => [[[]]];
