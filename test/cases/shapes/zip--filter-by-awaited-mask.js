// expect: zip
// why: a list is filtered by a parallel list of awaited answers
const exists = async (path) => path.endsWith(".json");
export async function subject(paths) {
  const present = await Promise.all(paths.map((path) => exists(path)));
  const found = [];
  for (let i = 0; i < paths.length; i++) {
    if (present[i]) found.push(paths[i]);
  }
  return found;
}

export const ordinary = () => [[["a.json", "b.txt", "c.json"]]];

export const edge = () => [[[]]];
