/** Shares out the files that await types. Each lane is a worker with a compiler of its own. */

/** Loading a program takes as long as this many files. */
const PROGRAM_COST = 6;

/** A unit of more files is worth loading twice. */
const LARGEST_SHARE = 40;

/** Files that are compiled together stay together, and each lane keeps the given order. */
export function lanesOf<T extends { unit?: string }>(files: readonly T[], most: number): T[][] {
  const units = new Map<string | undefined, T[]>();
  for (const file of files) {
    if (!units.has(file.unit)) units.set(file.unit, []);
    units.get(file.unit)!.push(file);
  }
  const shares = [...units.values()].flatMap((unit) => {
    const size = Math.max(LARGEST_SHARE, Math.ceil(unit.length / most));
    const count = Math.ceil(unit.length / size);
    const even = Math.ceil(unit.length / count);
    return Array.from({ length: count }, (_, at) => unit.slice(at * even, (at + 1) * even));
  });
  const lanes = Array.from({ length: Math.min(most, shares.length) }, () => ({
    cost: 0,
    members: new Set<T>(),
  }));
  for (const share of shares.sort((a, b) => b.length - a.length)) {
    const lightest = lanes.reduce((a, b) => (b.cost < a.cost ? b : a));
    lightest.cost += PROGRAM_COST + share.length;
    for (const file of share) lightest.members.add(file);
  }
  return lanes.map(({ members }) => files.filter((file) => members.has(file)));
}
