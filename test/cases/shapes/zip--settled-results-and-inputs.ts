// expect: zip
// why: allSettled results are narrowed and matched to their inputs
const ping = async (host: string) => {
  if (host.startsWith("x")) throw new Error("down");
  return host.length;
};
export async function subject(hosts: string[]): Promise<string[]> {
  const outcomes = await Promise.allSettled(hosts.map(ping));
  const problems: string[] = [];
  for (const [i, outcome] of outcomes.entries()) {
    if (outcome.status === "rejected") {
      problems.push(`${hosts[i]}: ${outcome.reason.message}`);
    }
  }
  return problems;
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [["alpha", "xeno", "beta"]],
];
export const edge = (): Parameters<typeof subject>[] => [
  [[]],
];
