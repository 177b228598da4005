// expect: any
// why: the loop variable is declared outside and stays on the last element without a match
export function subject(tiers, spend) {
  let tier;
  for (tier of tiers) {
    if (spend < tier.upTo) break;
  }
  return tier;
}

export const ordinary = () => [[[{ upTo: 5 }, { upTo: 50 }], 9], [[{ upTo: 5 }, { upTo: 50 }], 900]];

export const edge = () => [[[], 1]];
