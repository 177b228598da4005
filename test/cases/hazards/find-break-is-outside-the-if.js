// expect: any
// why: the break follows the if, so only the first enabled element is tried
export function subject(sources, type) {
  let match;
  for (const source of sources) {
    if (!source.enabled) continue;
    if (source.type === type) match = source;
    break;
  }
  return match;
}

export const ordinary = () => [[[{ enabled: true, type: "a" }, { enabled: true, type: "b" }], "b"]];

export const edge = () => [[[], "a"]];
