// expect: min-by
// why: both updates are one comma expression, in a braceless loop
export function subject(peers) {
  let peer, rtt = 1 / 0;
  for (const p of peers) if (p.rtt < rtt) rtt = p.rtt, peer = p;
  return peer;
}

export const ordinary = () => [[[{ rtt: 40 }, { rtt: 12 }, { rtt: 90 }]]];

export const edge = () => [[[]], [[{}]]];
