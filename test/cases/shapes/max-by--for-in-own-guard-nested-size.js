// expect: max-by
// why: for-in with an own-property guard finds the key of the longest list
export function subject(queues) {
  var longest, length = -1;
  for (var name in queues) {
    if (!Object.hasOwn(queues, name)) continue;
    if (queues[name].length > length) {
      length = queues[name].length;
      longest = name;
    }
  }
  return longest;
}

export const ordinary = () => [[{ a: [1], b: [1, 2, 3], c: [1, 2] }]];

export const edge = () => [[{}], [{ a: [], b: [] }]];
