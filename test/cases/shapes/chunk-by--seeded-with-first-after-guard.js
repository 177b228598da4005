// expect: chunk-by
// why: the first run is seeded after an emptiness check and flushed at the end
export function subject(days) {
  if (days.length === 0) return [];
  const spells = [];
  let spell = [days[0]];
  for (let i = 1; i < days.length; i++) {
    if (days[i].sky === days[i - 1].sky) {
      spell.push(days[i]);
    } else {
      spells.push(spell);
      spell = [days[i]];
    }
  }
  spells.push(spell);
  return spells;
}

export const ordinary = () => [[[{ n: 1, sky: "sun" }, { n: 2, sky: "sun" }, { n: 3, sky: "rain" }]], [[{ n: 1, sky: "fog" }]]];

export const edge = () => [[[]], [[{ sky: NaN }, { sky: NaN }]]];
