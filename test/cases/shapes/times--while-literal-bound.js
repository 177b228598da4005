// expect: times
// why: a while loop counts to a literal
export function subject(suffix) {
  const hours = [];
  let hour = 0;
  while (hour < 24) {
    hours.push(String(hour).padStart(2, "0") + suffix);
    hour++;
  }
  return hours;
}
export const ordinary = () => [
  [":00"],
  ["h"],
];
export const edge = () => [
  [""],
];
