// expect: chunk-by
// why: the index is tested before the key, and each run is a record
export function subject(days: { sky: string }[]) {
const spells: { sky: string; length: number }[] = [];
let length = 1;
let i = 1;
while (i <= days.length) {
if (i < days.length && days[i].sky === days[i - 1].sky) length += 1;
else {
spells.push({ sky: days[i - 1].sky, length });
length = 1;
}
i++;
}
return spells;
}
export const ordinary = (): Parameters<typeof subject>[] => [[[{ sky: "sun" }, { sky: "sun" }, { sky: "rain" }]]];
export const edge = (): Parameters<typeof subject>[] => [[[]], [[{ sky: "" }]]];
