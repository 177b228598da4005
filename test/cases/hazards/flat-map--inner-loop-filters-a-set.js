// expect: any
// why: the inner loop takes any iterable, and a Set has no filter
export function subject(posts) {
  const long = [];
  for (const post of [...posts]) {
    for (const tag of post.labels) {
      if (tag.length > 2) long.push(tag);
    }
  }
  return long;
}
export const ordinary = () => [[[{ labels: ["a", "news"] }]]];
export const edge = () => [[[{ labels: new Set(["a", "news"]) }]]];
