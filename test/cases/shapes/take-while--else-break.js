// expect: take-while
// why: the push is in the if and the break in the else
export function subject(days) {
  var streak = [];
  for (var i = 0; i < days.length; i++) {
    if (days[i].minutes >= 10) {
      streak.push(days[i]);
    } else {
      break;
    }
  }
  return streak;
}
export const ordinary = () => [
  [[{ minutes: 20 }, { minutes: 11 }, { minutes: 0 }, { minutes: 40 }]],
];
export const edge = () => [
  [[]],
  [[{}]],
];
