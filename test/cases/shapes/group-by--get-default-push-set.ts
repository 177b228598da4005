// expect: group-by
// why: the list is fetched with a default, pushed to and stored back
export function subject(shifts: { day: string; who: string }[]) {
  const rota = new Map<string, string[]>();
  shifts.forEach(({ day, who }) => {
    const people = rota.get(day) || [];
    people.push(who);
    rota.set(day, people);
  });
  return Array.from(rota, ([day, people]) => `${day}: ${people.join(", ")}`);
}

export const ordinary = () => [[[{ day: "mon", who: "a" }, { day: "tue", who: "b" }, { day: "mon", who: "c" }]]];

export const edge = () => [[[]]];
