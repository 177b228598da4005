// expect: any
// why: concat adds the parent and its children
export function subject(menus) {
  return menus.reduce((all, menu) => all.concat(menu.title, menu.items), []);
}

export const ordinary = () => [[[{ title: "a", items: ["b", "c"] }, { title: "d", items: ["e"] }]]];

export const edge = () => [[[]]];
