// expect: any
// why: each record is numbered by how many came before it
export function subject(songs) {
  const list = [];
  for (const song of songs) {
    if (song.liked) list.push({ track: list.length + 1, title: song.title });
  }
  return list;
}

export const ordinary = () => [[[{ liked: false, title: "a" }, { liked: true, title: "b" }, { liked: true, title: "c" }]]];

export const edge = () => [[[]]];
