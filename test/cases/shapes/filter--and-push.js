// expect: filter
// why: && stands in for the if
export function subject(particles) {
  const alive = [];
  particles.forEach((p) => p.life > 0 && alive.push(p));
  return alive;
}
export const ordinary = () => [
  [[{ life: 3 }, { life: 0 }, { life: 1 }]],
];
export const edge = () => [
  [[]],
  [[{}]],
];
