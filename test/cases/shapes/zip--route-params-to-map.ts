// expect: zip
// why: names and captured values go into a Map
export function subject(names: string[], captures: string[]): Map<string, string> {
  const params = new Map<string, string>();
  for (let i = 0; i < names.length; i++) params.set(names[i], captures[i]);
  return params;
}

export const ordinary = () => [[["org", "repo"], ["acme", "site"]]];

export const edge = () => [[[], []], [["a", "b"], ["x"]], [["a"], ["x", "y"]]];
