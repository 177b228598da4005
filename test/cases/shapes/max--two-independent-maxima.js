// expect: max
// why: two maxima with different keys share a loop
export function subject(layers) {
  let width = 0;
  let height = 0;
  for (let i = 0; i < layers.length; i++) {
    if (layers[i].width > width) width = layers[i].width;
    if (layers[i].height > height) height = layers[i].height;
  }
  return { width, height };
}
export const ordinary = () => [[[{ width: 3, height: 9 }, { width: 5, height: 1 }]]];
export const edge = () => [[[]], [[{}]]];
