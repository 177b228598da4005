// expect: any
// why: the fallback has another type than the elements
interface Plan { name: string; seats: number }
export function subject(plans: Plan[]): string {
  let pick: Plan | "free" = "free";
  let most = 1;
  for (const plan of plans) {
    if (plan.seats > most) {
      most = plan.seats;
      pick = plan;
    }
  }
  return pick === "free" ? pick : pick.name;
}

export const ordinary = () => [[[{ name: "a", seats: 5 }, { name: "b", seats: 9 }]], [[{ name: "a", seats: 1 }]]];

export const edge = () => [[[]]];
