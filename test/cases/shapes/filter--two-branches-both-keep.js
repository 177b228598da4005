// expect: filter
// why: an if and an else-if both keep the element
export function subject(posts, viewer) {
  const visible = [];
  for (let i = 0; i < posts.length; i++) {
    const post = posts[i];
    if (post.open) visible.push(post);
    else if (post.author === viewer) visible.push(post);
  }
  return visible;
}

export const ordinary = () => [[[{ open: true, author: "a" }, { open: false, author: "b" }, { open: false, author: "c" }], "b"]];

export const edge = () => [[[], "a"]];
