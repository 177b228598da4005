// expect: take-while
// why: the list is returned both at the stopper and after the loop
export function subject(commits: { sha: string }[], released: string) {
  const fresh: { sha: string }[] = [];
  for (const commit of commits) {
    if (commit.sha === released) return fresh;
    fresh.push(commit);
  }
  return fresh;
}

export const ordinary = () => [[[{ sha: "c" }, { sha: "b" }, { sha: "a" }], "b"], [[{ sha: "c" }], "z"]];

export const edge = () => [[[], "a"]];
