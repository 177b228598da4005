// expect: partition
// why: a method splits its own list through a temporary and keeps one half
class Clock {
  constructor(timers) {
    this.timers = timers;
  }
  advance(now) {
    const due = [], waiting = [];
    for (let i = 0; i < this.timers.length; i++) {
      const timer = this.timers[i];
      const elapsed = now - timer.started;
      if (elapsed >= timer.delay) due.push(timer);
      else waiting.push(timer);
    }
    this.timers = waiting;
    return due;
  }
}
export function subject(timers, now) {
  const clock = new Clock(timers);
  return [clock.advance(now), clock.timers];
}
export const ordinary = () => [
  [[{ started: 0, delay: 5 }, { started: 8, delay: 5 }], 10],
];
export const edge = () => [
  [[], 1],
  [[{}], 1],
];
