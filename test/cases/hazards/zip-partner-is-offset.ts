// expect: any
// why: the second list is read one further on
export function subject(names: string[], line: string) {
  const match = /(\w+)-(\w+)/.exec(line) ?? [];
  const params: Record<string, string> = {};
  for (let i = 0; i < names.length; i++) params[names[i]] = match[i + 1];
  return params;
}

export const ordinary = () => [[["a", "b"], "x-y"]];

export const edge = () => [[["a"], ""]];
