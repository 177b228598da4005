// expect: min-value-seed
// why: MIN_VALUE is used as if it mirrored MAX_VALUE
export function subject(markers) {
  var west = Number.MAX_VALUE, east = Number.MIN_VALUE;
  for (var i = 0; i < markers.length; i++) {
    west = Math.min(west, markers[i].lng);
    east = Math.max(east, markers[i].lng);
  }
  return [west, east];
}
export const ordinary = () => [
  [[{ lng: -74 }, { lng: -122 }]],
  [[{ lng: 2 }, { lng: 13 }]],
];
export const edge = () => [];
