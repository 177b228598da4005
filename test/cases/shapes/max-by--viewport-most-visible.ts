// expect: max-by
// why: the id of the entry with the greatest ratio, among the intersecting ones
interface Seen { target: { id: string }; isIntersecting: boolean; ratio: number }
export function subject(entries: Seen[], current: string): string {
  let activeId = current;
  let maxRatio = 0;
  entries.forEach((entry) => {
    if (entry.isIntersecting && entry.ratio > maxRatio) {
      maxRatio = entry.ratio;
      activeId = entry.target.id;
    }
  });
  return activeId;
}

export const ordinary = () => [[[{ target: { id: "a" }, isIntersecting: true, ratio: 0.2 }, { target: { id: "b" }, isIntersecting: true, ratio: 0.7 }], "z"]];

export const edge = () => [[[], "z"], [[{ target: { id: "a" }, isIntersecting: true, ratio: 0 }], "z"]];
