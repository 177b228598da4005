// expect: any
// why: keys are instances that order through valueOf and are no numbers to the type checker
class Money {
  constructor(readonly cents: number) {}
  valueOf() { return this.cents; }
}
export function subject(amounts: number[]): number {
  const plans = amounts.map((cents, id) => ({ id, price: new Money(cents) }));
  let cheapest = plans[0];
  for (const plan of plans) if (plan.price < cheapest.price) cheapest = plan;
  return cheapest.id;
}

export const ordinary = () => [[[900, 1000, 80]]];

export const edge = () => [[[]], [[1, 1]]];
