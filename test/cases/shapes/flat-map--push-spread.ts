// expect: flat-map
// why: each element's list is spread into push, with a default
export function subject(roles: { grants?: string[] }[]): string[] {
  const permissions: string[] = [];
  for (const role of roles) {
    permissions.push(...(role.grants ?? []));
  }
  return permissions;
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [[{ grants: ["read"] }, { grants: ["read", "write"] }]],
];
export const edge = (): Parameters<typeof subject>[] => [
  [[]],
  [[{}]],
];
