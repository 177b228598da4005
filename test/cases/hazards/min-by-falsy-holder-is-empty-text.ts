// expect: any
// why: the holder is a string, and an empty one counts as unset
export function subject(paths: string[]): string {
  let shortest = "";
  for (const path of paths.map((full) => full.replace("/app", ""))) {
    if (!shortest || path.length < shortest.length) shortest = path;
  }
  return shortest;
}

export const ordinary = () => [[["/app/users", "/app/a"]]];

export const edge = () => [[["/app/a", "/app", "/app/users"]], [[]]];
