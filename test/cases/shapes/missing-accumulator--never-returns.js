// expect: missing-accumulator
// why: the callback fills the object and forgets to return it
export function subject(settings) {
  return settings.reduce(function (table, setting) {
    table[setting.key] = setting.value;
  }, {});
}
export const ordinary = () => [
  [[{ key: "a", value: 1 }]],
];
export const edge = () => [];
