// expect: filter-map
// why: the guard narrows an optional field that the pushed value then uses
export function subject(users: { name: string; email?: string }[]): string[] {
  const recipients: string[] = [];
  for (const user of users) {
    if (user.email) {
      recipients.push(`${user.name} <${user.email.toLowerCase()}>`);
    }
  }
  return recipients;
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [[{ name: "A", email: "A@x.test" }, { name: "B", email: "" }]],
];
export const edge = (): Parameters<typeof subject>[] => [
  [[]],
  [[{ name: "C" }]],
];
