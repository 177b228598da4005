// expect: filter-map
// why: each value is parsed, and the parsed value is both tested and kept
export function subject(input) {
  var tokens = input.split(",");
  var ports = [];
  for (var i = 0; i < tokens.length; i++) {
    var port = parseInt(tokens[i], 10);
    if (!isNaN(port)) ports.push(port);
  }
  return ports;
}
export const ordinary = () => [
  ["80,abc,0,443"],
];
export const edge = () => [
  [""],
];
