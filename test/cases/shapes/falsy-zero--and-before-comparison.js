// expect: falsy-zero
// why: && tests a ping for truth just before ordering it
export function subject(servers) {
  var best = Infinity;
  servers.forEach(function (server) {
    if (server.ping && server.ping < best) best = server.ping;
  });
  return best;
}
export const ordinary = () => [
  [[{ ping: 20 }, { ping: 0 }]],
];
export const edge = () => [];
