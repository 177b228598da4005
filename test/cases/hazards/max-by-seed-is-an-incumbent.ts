// expect: any
// why: the reduce's seed is not in the list and can win
interface Record_ { who: string; metres: number }
export function subject(jumps: Record_[], standing: Record_): Record_ {
  return jumps.reduce((record, jump) => (jump.metres > record.metres ? jump : record), standing);
}

export const ordinary = () => [[[{ who: "a", metres: 6 }, { who: "b", metres: 7 }], { who: "z", metres: 8 }], [[{ who: "a", metres: 9 }], { who: "z", metres: 8 }]];

export const edge = () => [[[], { who: "z", metres: 8 }]];
