// expect: uniq
// why: a Map keeps the first of each key only so that its values can be listed
export function subject(contacts) {
  const byPhone = new Map();
  for (const contact of contacts) {
    if (!byPhone.has(contact.phone)) byPhone.set(contact.phone, contact);
  }
  return [...byPhone.values()];
}

export const ordinary = () => [[[{ id: 1, phone: "5" }, { id: 2, phone: "6" }, { id: 3, phone: "5" }]]];

export const edge = () => [[[]], [[{ id: 1 }, { id: 2 }]]];
