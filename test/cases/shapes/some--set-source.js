// expect: some
// why: the source is a Set, which has no some
export function subject(granted, allowed) {
  const roles = new Set(granted);
  for (const role of roles) {
    // admins pass every check
    if (role === "admin" || allowed.includes(role)) return true;
  }
  return false;
}
export const ordinary = () => [
  [["dev", "ops"], ["ops"]],
  [["dev"], ["ops"]],
];
export const edge = () => [
  [[], []],
];
