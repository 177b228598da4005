// expect: filter
// why: a reduce concatenates the wrapped element or passes
export function subject(listeners, name) {
  return listeners.reduce(function (kept, listener) {
    return listener.name === name ? kept : kept.concat([listener]);
  }, []);
}
export const ordinary = () => [
  [[{ name: "a" }, { name: "b" }], "a"],
];
export const edge = () => [
  [[], "a"],
  [[{}], "a"],
];
