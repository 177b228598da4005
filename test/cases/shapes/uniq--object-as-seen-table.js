// expect: uniq
// why: a plain object of flags remembers the keys
export function subject(links) {
  var visited = {};
  var queue = [];
  links.forEach(function (link) {
    if (visited[link.href]) return;
    visited[link.href] = true;
    queue.push(link);
  });
  return queue;
}
export const ordinary = () => [
  [[{ href: "/a", n: 1 }, { href: "/b", n: 2 }, { href: "/a", n: 3 }]],
];
export const edge = () => [
  [[]],
  [[{ href: "constructor" }]],
  [[{ href: 1 }, { href: "1" }]],
];
