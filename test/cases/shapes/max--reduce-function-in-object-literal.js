// expect: max
// why: an ES5 reduce with an if is a property value
export function subject(boxes) {
  return {
    count: boxes.length,
    height: boxes.reduce(function (bottom, box) {
      var edge = box.top + box.height;
      if (edge > bottom) return edge;
      return bottom;
    }, 0),
  };
}

export const ordinary = () => [[[{ top: 0, height: 5 }, { top: 4, height: 9 }, { top: 2, height: 2 }]]];

export const edge = () => [[[]], [[{ top: 1 }]]];
