// expect: tally
// why: a reduce copies the counts at every step
export function subject(requests) {
  return requests.reduce((acc, request) => {
    const family = `${Math.floor(request.status / 100)}xx`;
    return { ...acc, [family]: (acc[family] || 0) + 1 };
  }, {});
}
export const ordinary = () => [
  [[{ status: 200 }, { status: 404 }, { status: 204 }]],
];
export const edge = () => [
  [[]],
  [[{}]],
];
