// expect: uniq
// why: an ES5 loop pushes what indexOf does not find
export function subject(className) {
  var names = className.split(" ");
  var classes = [];
  for (var i = 0; i < names.length; i++) {
    if (classes.indexOf(names[i]) === -1) classes.push(names[i]);
  }
  return classes.join(" ");
}
export const ordinary = () => [
  ["btn big btn red"],
];
export const edge = () => [
  [""],
  ["a  a"],
];
