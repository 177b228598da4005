// expect: any
// why: the test is awaited, and a promise is always truthy
const allows = async (role: string) => role === "owner";
export async function subject(roles: string[]): Promise<boolean> {
  for (const role of roles) {
    if (await allows(role)) return true;
  }
  return false;
}

export const ordinary = () => [[["guest"]], [["guest", "owner"]]];

export const edge = () => [[[]]];
