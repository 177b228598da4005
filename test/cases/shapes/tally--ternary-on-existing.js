// expect: tally
// why: a ternary on the existing count, keyed by a computed extension
export function subject(paths) {
  const perExtension = {};
  paths.forEach((path) => {
    const extension = path.split(".").pop();
    perExtension[extension] = perExtension[extension] ? perExtension[extension] + 1 : 1;
  });
  return perExtension;
}

export const ordinary = () => [[["a.js", "b.ts", "c.js"]]];

export const edge = () => [[[]], [["a.constructor"]]];
