// expect: times
// why: each step builds a date through a mutated temporary
export function subject(monday: Date): string[] {
  const week: string[] = [];
  for (let offset = 0; offset < 7; offset++) {
    const day = new Date(monday);
    day.setUTCDate(day.getUTCDate() + offset);
    week.push(day.toISOString().slice(0, 10));
  }
  return week;
}

export const ordinary = () => [[new Date("2024-02-26")]];

export const edge = () => [];
