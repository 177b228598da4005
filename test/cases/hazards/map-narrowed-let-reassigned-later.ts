// expect: any
// why: a let that is narrowed here and reassigned later loses its type in a callback
export function subject(paths: string[], base?: string) {
  let root = base;
  if (root === undefined) root = "/";
  const full: string[] = [];
  for (const path of paths) full.push(root.concat(path));
  root = undefined;
  return { full, root };
}

export const ordinary = () => [[["a", "b"], "/x/"], [["a"]]];

export const edge = () => [[[]]];
