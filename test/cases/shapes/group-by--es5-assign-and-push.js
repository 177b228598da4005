// expect: group-by
// why: the old one-line create-and-push, with the key in a var
export function subject(contacts) {
  var sections = {};
  for (var i = 0; i < contacts.length; i++) {
    var letter = contacts[i].name.charAt(0).toUpperCase() || "#";
    (sections[letter] = sections[letter] || []).push(contacts[i]);
  }
  return sections;
}
export const ordinary = () => [
  [[{ name: "ada" }, { name: "Bo" }, { name: "Al" }]],
];
export const edge = () => [
  [[]],
  [[{ name: "" }]],
];
