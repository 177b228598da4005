// expect: any
// why: a falsy field does not count as found, so the search goes on
export function subject(layers, key) {
  return layers.reduce((found, layer) => {
    if (found) return found;
    return layer.key === key ? layer.value : found;
  }, undefined);
}

export const ordinary = () => [[[{ key: "a", value: 0 }, { key: "b", value: 1 }, { key: "a", value: 7 }], "a"]];

export const edge = () => [[[], "a"]];
