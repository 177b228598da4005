// expect: take-while
// why: a break guards the push
interface Release { tag: string }
export function subject(releases: Release[], installed: string): Release[] {
  const newer: Release[] = [];
  for (const release of releases) {
    // everything from here on is already installed
    if (release.tag === installed) break;
    newer.push(release);
  }
  return newer;
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [[{ tag: "v3" }, { tag: "v2" }, { tag: "v1" }], "v2"],
  [[{ tag: "v3" }], "v0"],
];
export const edge = (): Parameters<typeof subject>[] => [
  [[], "v1"],
  [[{ tag: "v1" }], "v1"],
];
