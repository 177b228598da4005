// expect: flat-map
// why: ES5 push.apply appends each split list
export function subject(headers) {
  var values = [];
  for (var i = 0; i < headers.length; i++) {
    Array.prototype.push.apply(values, headers[i].split(","));
  }
  return values;
}

export const ordinary = () => [[["a,b", "c"]]];

export const edge = () => [[[]], [[""]]];
