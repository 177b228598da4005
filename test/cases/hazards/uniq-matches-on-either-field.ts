// expect: any
// why: two elements are the same if either field agrees, which no single key says
export function subject(people: { mail: string; phone: string }[]) {
  return people.filter((person, i) => people.findIndex((other) => other.mail === person.mail || other.phone === person.phone) === i);
}

export const ordinary = () => [[[{ mail: "a", phone: "1" }, { mail: "b", phone: "1" }, { mail: "a", phone: "2" }, { mail: "c", phone: "3" }]]];

export const edge = () => [[[]]];
