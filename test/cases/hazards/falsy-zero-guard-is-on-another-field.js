// expect: not falsy-zero
// why: the guarded value is a flag and is not what is ordered
export function subject(ads) {
  let best = null;
  for (const ad of ads) {
    if (!ad.enabled) continue;
    if (best === null || ad.clicks > best.clicks) best = ad;
  }
  return best;
}

export const ordinary = () => [[[{ enabled: true, clicks: 0 }, { enabled: false, clicks: 4 }]]];

export const edge = () => [[[]]];
