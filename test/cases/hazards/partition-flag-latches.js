// expect: any
// why: everything after a marker goes to the second list
export function subject(args) {
  const own = [], passed = [];
  let after = false;
  for (const arg of args) {
    if (after) passed.push(arg);
    else own.push(arg);
    if (arg === "--") after = true;
  }
  return [own, passed];
}

export const ordinary = () => [[["a", "--", "b", "c"]]];

export const edge = () => [[[]]];
